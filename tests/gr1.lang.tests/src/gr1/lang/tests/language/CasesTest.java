package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import gr1.core.Engine;
import gr1.core.diagnosis.Vacuity;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small traps of meaning. The first line of each file gives the right answer. */
class CasesTest {
  private static final String FOLDER = "tests/gr1.lang.tests/resources/cases";

  static List<Path> cases() {
    return Texts.filesIn(FOLDER);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheAnswerOnItsFirstLine(Path file) {
    Loaded loaded = Formats.load(file);
    String expected = loaded.text().substring("// ".length(), loaded.text().indexOf(':'));
    String actual =
        loaded.specification() == null
            ? "error"
            : Texts.isRealizable(loaded) ? "realizable" : "unrealizable";
    assertEquals(expected, actual);
  }

  @ParameterizedTest
  @CsvSource({
    "assumption-on-next-output, 6, 15, next(lamp), the environment moves first",
    "nested-next, 6, 20, next(lamp), outside GR(1)"
  })
  void pointsAtTheError(String name, int line, int column, String marked, String words) {
    Loaded loaded = load(name);
    Problem error = Texts.error(loaded);
    assertEquals(List.of(line, column), List.of(error.span().line(), error.span().column()));
    assertEquals(marked, Texts.marked(loaded, error.span()));
    Texts.assertContains(words, error.message());
  }

  @Test
  void warnsOfTheOutputInAnInitialAssumption() {
    Loaded loaded = load("initial-assumption-on-output");
    assertEquals(
        List.of("lamp"),
        loaded.problems().stream().map(problem -> Texts.marked(loaded, problem.span())).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"false-assumption", "system-blocks-assumption"})
  void isRealizableWithAWarning(String name) {
    Vacuity vacuity = Engine.check(Texts.specification(load(name)), Budget.unlimited()).vacuity();
    assertNotNull(vacuity);
    assertFalse(vacuity.assumptions().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"'GF !heat', false", "'GF !cool', false", "'GF !heat; asm GF !cool', true"})
  void needsBothAssumptions(String assumed, boolean realizable) {
    assertEquals(
        realizable,
        Texts.isRealizable(load("needs-two-assumptions").text() + "asm " + assumed + ";"));
  }

  @Test
  void noAssumptionHelpsAFalseGuarantee() {
    Specification specification = Texts.specification(load("false-initial-guarantee"));
    RepairResult result =
        Engine.repair(specification, RepairOptions.DEFAULT, Budget.unlimited(), progress -> {});
    assertEquals(RepairResult.Repairable.NO, result.repairable());
  }

  private static Loaded load(String name) {
    return Formats.load(Texts.ROOT.resolve(FOLDER).resolve(name + ".gr1"));
  }
}
