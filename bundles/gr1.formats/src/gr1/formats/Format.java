package gr1.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats of other tools. */
enum Format {
  SLUGSIN(".slugsin"),
  STRUCTURED_SLUGS(".structuredslugs"),
  RATSY(".rat");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  static Optional<Format> of(Path file) {
    return of(file.toString());
  }

  static Optional<Format> of(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.extension)).findFirst();
  }

  /** The file's name without folder and extension. */
  String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - extension.length());
  }
}
