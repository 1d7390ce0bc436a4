package gr1.lang.source;

import java.nio.file.Path;
import java.util.Optional;

/** The texts in editors, which an import takes in place of what is on the disk. */
@FunctionalInterface
public interface UnsavedTexts {
  /** Every import comes from the disk. */
  UnsavedTexts NONE = file -> Optional.empty();

  /** The path is {@linkplain SourceFile#canonical canonical}, and need not exist. */
  Optional<String> of(Path file);
}
