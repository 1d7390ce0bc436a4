package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What each construct means, as tables of small specifications with the right answer. */
class SemanticsTest {
  /** The answer is a verdict, "error at TEXT", or a verdict and ", warning at TEXT". */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = {"/semantics/spectra.txt", "/semantics/extensions.txt"},
      delimiterString = "::",
      quoteCharacter = '`')
  void gives(String claim, String answer, String text) {
    Loaded loaded = Texts.load(Texts.PRELUDE + text);
    if (loaded.specification() == null) {
      Problem first = Texts.errors(loaded).get(0);
      assertEquals(
          answer,
          "error at " + Texts.marked(loaded, first.span()),
          () -> claim + ": " + first.message());
      return;
    }
    String warnings =
        Texts.warnings(loaded).stream()
            .filter(warning -> !warning.code().equals(FixCodes.UNUSED))
            .map(warning -> ", warning at " + Texts.marked(loaded, warning.span()).strip())
            .collect(Collectors.joining());
    assertEquals(
        answer, (Texts.isRealizable(loaded) ? "realizable" : "unrealizable") + warnings, claim);
  }
}
