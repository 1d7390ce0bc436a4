package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import gr1.core.spec.Span;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each mistake gets one error, at the right text, that names its cause. */
class MessagesTest {
  private static final String PRELUDE =
      "module M env boolean a; env boolean b; sys boolean y; sys Int(0..5) n; env {IDLE, BUSY} mode; sys boolean[3] r;\n";

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "/semantics/mistakes.txt",
      delimiterString = "::",
      quoteCharacter = '`')
  void explains(String text, String marked, String words) {
    Loaded loaded = Texts.load(PRELUDE + text.replace("\\n", "\n"));
    Problem error = Texts.error(loaded);
    assertEquals(marked, Texts.marked(loaded, error.span()), error::message);
    Texts.assertContains(words, error.message());
    if (error.code().equals(FixCodes.REPLACE) || error.code().equals(FixCodes.APPEND)) {
      Span span = error.span();
      String replacement =
          (error.code().equals(FixCodes.APPEND) ? marked : "") + error.data().get(0);
      Texts.specification(
          new TextEdit(span.offset(), span.length(), replacement).applyTo(loaded.text()));
    }
  }

  @Test
  void reportsEachBrokenDeclaration() {
    Loaded loaded =
        Texts.load(
            PRELUDE
                + "gar G a &;\ngar G b; nonsense here\ngar G b;\ndefine d := (;\n e := a b;\ngar G )");
    assertEquals(
        List.of(2, 3, 5, 6, 7),
        loaded.problems().stream().map(problem -> problem.span().line()).toList());
  }

  @Test
  void asksForAHeader() {
    Problem error = Texts.error(Texts.load("// empty\n"));
    assertEquals(List.of(1, 1), List.of(error.span().line(), error.span().column()));
    Texts.assertContains("module", error.message());
  }

  @Test
  void warnsOfAnUnusedVariable() {
    Loaded loaded = Texts.load("module M env boolean used; sys boolean spare; gar G used | !used;");
    assertEquals(List.of(List.of("spare")), loaded.problems().stream().map(Problem::data).toList());
    assertEquals(FixCodes.UNUSED, loaded.problems().get(0).code());
    assertNotNull(loaded.specification());
  }

  @Test
  void suggestsTheNearestName() {
    Problem error = Texts.error(Texts.load(PRELUDE + "gar G mdoe = IDLE;"));
    assertEquals(FixCodes.UNKNOWN_NAME, error.code());
    assertEquals(List.of("mdoe", "mode"), error.data());
  }
}
