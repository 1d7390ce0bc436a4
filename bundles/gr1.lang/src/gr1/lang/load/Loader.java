package gr1.lang.load;

import gr1.core.spec.Specification;
import gr1.lang.lower.Lowering;
import gr1.lang.problem.Loaded;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import gr1.lang.source.UnsavedTexts;
import gr1.lang.syntax.DeepStack;
import gr1.lang.types.Checker;
import gr1.lang.types.Typing;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a specification in our own language. Bad input gives errors, never an exception. The work
 * is bounded, and any number of threads may call at once.
 */
public final class Loader {
  private Loader() {}

  /** Reads an editor's text. Its imports come from the disk. */
  public static Loaded load(Path file, String text) {
    return load(file, text, UnsavedTexts.NONE);
  }

  /** The same, with the texts of editors in place of those files. */
  public static Loaded load(Path file, String text, UnsavedTexts unsaved) {
    return DeepStack.call(() -> load(Document.open(file, text, unsaved)));
  }

  /** Checks and lowers a document that is already parsed. */
  public static Loaded load(Document document) {
    Path file = document.syntax().file();
    String text = document.syntax().text();
    if (!document.errors().isEmpty()) {
      return new Loaded(file, text, document.errors(), null, document.importedFiles());
    }
    Problems report = new Problems(document);
    Optional<Specification> specification = DeepStack.call(() -> lower(document, report));
    return new Loaded(
        file, text, report.problems(), specification.orElse(null), document.importedFiles());
  }

  private static Optional<Specification> lower(Document document, Problems report) {
    Typing typing = Checker.check(document, report);
    return report.hasErrors() ? Optional.empty() : Lowering.lower(document, typing, report);
  }
}
