package gr1.lang.scope;

import gr1.lang.model.Named;
import gr1.lang.syntax.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The built-in patterns. */
public final class Library {
  /** What a file imports to use them. */
  public static final String NAME = "patterns";

  /** The line that imports them. */
  public static final String IMPORT = "import \"" + NAME + "\"";

  /** Parsed on first use. */
  private static final class Parsed {
    static final Unit UNIT = new Unit(Syntax.parse(Path.of(NAME), read()));

    private static String read() {
      try (InputStream in =
          Objects.requireNonNull(Library.class.getResourceAsStream("patterns.gr1"))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Library() {}

  static Unit unit() {
    return Parsed.UNIT;
  }

  /** The library's text and model. Its file is not on the disk. */
  public static Syntax syntax() {
    return unit().syntax();
  }

  public static List<Named> patterns() {
    return unit().declarations();
  }
}
