package gr1.lang.ide;

import gr1.lang.scope.Library;
import gr1.lang.source.SourceFile;
import gr1.lang.syntax.Syntax;
import java.nio.file.Path;

/**
 * A file and a text of it.
 *
 * @param builtIn whether it is the pattern library, which is not on the disk
 */
public record Source(Path file, String text, boolean builtIn) {
  static Source of(Syntax syntax) {
    return new Source(syntax.file(), syntax.text(), Library.is(syntax));
  }

  public String name() {
    return file.getFileName() + (builtIn ? ".gr1" : "");
  }

  /** Whether the two are one file, perhaps by way of a link. */
  boolean isSameFile(Source other) {
    return file.equals(other.file)
        || SourceFile.canonical(file).equals(SourceFile.canonical(other.file));
  }
}
