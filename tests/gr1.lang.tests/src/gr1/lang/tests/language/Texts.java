package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Short ways from a text to its specification, its verdict or its problems. */
final class Texts {
  static final Path ROOT = Path.of(System.getProperty("gr1.root", "../.."));

  /** What the rows of the tables may use without declaring it. */
  static final String PRELUDE =
      "module M env boolean x; env boolean w; sys boolean y; sys boolean z;\n";

  private Texts() {}

  static Loaded load(String text) {
    return Formats.load(Path.of("test.gr1"), text);
  }

  static Specification specification(Loaded loaded) {
    Specification specification = loaded.specification();
    assertNotNull(specification, () -> loaded.problems() + " in\n" + loaded.text());
    return specification;
  }

  static Specification specification(String text) {
    return specification(load(text));
  }

  static boolean isRealizable(Loaded loaded) {
    Verdict verdict = Engine.verdict(specification(loaded), Budget.unlimited()).verdict();
    assertNotEquals(Verdict.UNKNOWN, verdict);
    return verdict == Verdict.REALIZABLE;
  }

  static boolean isRealizable(String text) {
    return isRealizable(load(text));
  }

  static List<Problem> errors(Loaded loaded) {
    return loaded.problems().stream().filter(Problem::isError).toList();
  }

  /** The one error of a file. */
  static Problem error(Loaded loaded) {
    assertNull(loaded.specification());
    assertEquals(1, errors(loaded).size(), loaded.problems()::toString);
    return errors(loaded).get(0);
  }

  /** The warnings, but for those about the prelude's unused variables. */
  static List<Problem> warnings(Loaded loaded) {
    return loaded.problems().stream()
        .filter(problem -> !problem.isError() && problem.span().line() > 1)
        .toList();
  }

  static String marked(Loaded loaded, Span span) {
    return loaded.text().substring(span.offset(), span.end());
  }

  static void assertContains(String part, String text) {
    assertTrue(text.contains(part), () -> "no \"" + part + "\" in: " + text);
  }

  /** The specifications in a folder of the project. */
  static List<Path> filesIn(String folder) {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".gr1")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
