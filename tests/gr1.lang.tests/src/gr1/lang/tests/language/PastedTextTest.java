package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Span;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people save and paste it means what the clean text means. */
class PastedTextTest {
  private static final String CLEAN =
      """
      module M // the name
      env boolean a; -- an input
      env Int(0..3) n; /* another,
        on two lines */
      sys boolean b;
      asm G F !a;
      gar G (a & n <= 2 | !b -> X b <-> n != 1);
      gar G (n >= 1 -> X F b);
      """;

  static Stream<String> variants() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(";\n", ";\r"),
        CLEAN.strip(),
        CLEAN + "// the end",
        CLEAN + "-- the end",
        CLEAN + "/* the end */",
        CLEAN.replace(' ', '\u00a0'),
        CLEAN.replace(" ", "\u202f\t\u200b"),
        "\ufeff" + CLEAN,
        CLEAN.replace("&", "&&").replace("|", "||"),
        CLEAN
            .replace("<->", "↔")
            .replace("->", "→")
            .replace("!=", "≠")
            .replace("!", "¬")
            .replace("&", "∧")
            .replace("|", "∨")
            .replace("<=", "≤")
            .replace(">=", "≥"),
        CLEAN.replace("G ", "□").replace("F ", "◇").replace("X ", "○"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void meansTheSame(String text) {
    assertEquals(meaning(CLEAN), meaning(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesWithAnyLineEnd(String end) {
    Span span = Texts.error(Texts.load((CLEAN + "gar G c;").replace("\n", end))).span();
    assertEquals(List.of(9, 7), List.of(span.line(), span.column()));
  }

  private static List<String> meaning(String text) {
    return Texts.specification(text).constraints().stream()
        .map(
            c ->
                c.source().span().line()
                    + " "
                    + c.player()
                    + " "
                    + c.kind()
                    + " "
                    + ExprPrinter.print(c.formula()))
        .toList();
  }
}
