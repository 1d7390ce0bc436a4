package gr1.lang.scope;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import gr1.lang.model.Named;
import gr1.lang.syntax.Syntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The built-in patterns. */
public final class Library {
  /** What a file imports to use them. */
  public static final String NAME = "patterns";

  /** The line that imports them. */
  public static final String IMPORT = "import \"" + NAME + "\"";

  private static final Supplier<Unit> UNIT = Suppliers.memoize(Library::parse);

  private Library() {}

  private static Unit parse() {
    try {
      return new Unit(
          Syntax.parse(Path.of(NAME), Resources.toString(url(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static URL url() {
    return Objects.requireNonNull(Library.class.getResource("patterns.gr1"));
  }

  public static boolean is(Syntax syntax) {
    return syntax.file().equals(Path.of(NAME));
  }

  static Unit unit() {
    return UNIT.get();
  }

  public static List<Named> patterns() {
    return unit().declarations();
  }
}
