package gr1.formats.tests;

import static gr1.formats.tests.Samples.assertError;
import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.specification;
import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.game.Verdict;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Statement;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsReaderTest {
  private static final String BOOLEANS = "[INPUT]\na\nb\n[OUTPUT]\nc\n";

  private static Loaded prefix(String sections) {
    return load("slugsin", BOOLEANS + sections);
  }

  private static Loaded structured(String sections) {
    return load("structuredslugs", BOOLEANS + "x:0...3\ny : 2 ... 9\n" + sections);
  }

  private static String formula(Loaded loaded) {
    return ExprPrinter.print(specification(loaded).constraints().get(0).formula());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          & & a b c;                 a & b & c
          | ! a c';                  a -> next(c)
          ! ^ a b;                   a <-> b
          ^ 1 & a 1;                 !a
          $ 3 a & ? 0 b | ? 1 c;     (a & b) | c
          $ 2 a & $ 2 b ! ? 0 ? 0;   !b & a
          ∧ a ¬ b # pasted;          a & !b
          """)
  void readsPrefixFormulas(String line, String meaning) {
    assertEquals(meaning, formula(prefix("[SYS_TRANS]\n" + line)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          a -> b -> c;               (a -> b) -> c
          a -> b <-> c;              (a -> b) <-> c
          a ^ b | c & a;             a xor (b | (c & a))
          ~a /\\ b \\/ [c --> a];    (!a & b) | (c -> a)
          ! x = 3;                   !(x = 3)
          X x = y & () a;            next(x = y) & next(a)
          next(x) + 1 < = y;         next(x + 1 <= y)
          x' + 1 = y - 2;            next(x) + 1 = y - 2
          | ! a c';                  a -> next(c)
          & x@1 ! y@0.2.9;           x >= 2 & !((y - 2) mod 2 >= 1)
          ¬a ∧ b → c;                !a & b -> c
          1 LEASTSIGNIFICANTBITOVERWRITES y = x;  y - (y mod 2) + 1 = x
          """)
  void readsInfixFormulasWithThePrecedenceOfSlugs(String line, String meaning) {
    assertEquals(meaning, formula(structured("[SYS_TRANS]\n" + line)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          [SYS_TRANS]; a & b;        &;      Operators go before
          [SYS_TRANS]; $ 2 a ? 1;    1;      not stored yet
          [SYS_TRANS]; ? 0;          0;      no '$' is open
          [SYS_TRANS]; $ 0 a;        0;      at least one
          [SYS_TRANS]; & a B;        B;      write 'b'
          [SYS_TRANS]; & a b’;       b’;     typographic quote
          [SYS_TRANS]; b'';          b'';    outside GR(1)
          [ENV_TRANS]; & a c';       c';     environment moves first
          [SYS_INIT];  c';           c';     first state
          [sys_init];  c;            [sys;   write [SYS_INIT]
          [SYS_COST];  c;            [SYS;   not a section
          [INPUT];     c;            c;      already declared on line 5
          """)
  void locatesErrorsInSlugsin(String header, String line, String at, String says) {
    assertError(prefix(header + "\n" + line), at, says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          [SYS_TRANS]; G a;          G;      outside GR(1)
          [SYS_TRANS]; a U b;        U b;    outside GR(1)
          [SYS_TRANS]; X (a & b');   b';     next inside a next
          [SYS_TRANS]; a & x;        x;      gives a number
          [SYS_TRANS]; y = next(x);  next;   write x'
          [SYS_TRANS]; (a & b];      ];      ')'
          [SYS_TRANS]; a –> b;       –;      typographic dash
          [SYS_TRANS]; a & true;     true;   write 'TRUE'
          [SYS_TRANS]; x = 99999999999; 99999999999; at most
          [SYS_TRANS]; x@2;          x@2;    no bit 2
          [INPUT];     z:0..3;       z;      three dots
          [INPUT];     z:-2147483648...0; -; at most
          [INPUT];     z:4...3;      4;      range is empty
          [UNOBSERVABLE_INPUT]; z;   [UN;    beyond GR(1)
          """)
  void locatesErrorsInStructuredSlugs(String header, String line, String at, String says) {
    assertError(structured(header + "\n" + line), at, says);
  }

  @Test
  void tracesStatementsToTheirLines() {
    Statement guarantee =
        specification(prefix("\n\n[SYS_TRANS]\n  |  a   c' # why\n"))
            .statements(Statement.Role.GUARANTEE)
            .get(0);
    assertEquals("| a c'", guarantee.text());
    assertEquals(9, guarantee.span().line());
    assertEquals(3, guarantee.span().column());
  }

  @Test
  void readsNextInLivenessAsAConditionOnSteps() {
    String toggles = "[SYS_LIVENESS]\n^ c c'\n";
    String copies = "[SYS_TRANS]\n! ^ a' c'\n";
    assertEquals(Verdict.REALIZABLE, verdict(prefix(toggles)));
    assertEquals(Verdict.UNREALIZABLE, verdict(prefix(toggles + copies)));
    assertEquals(Verdict.UNREALIZABLE, verdict(prefix(toggles + copies + "[ENV_LIVENESS]\na'")));
    assertEquals(Verdict.REALIZABLE, verdict(prefix(toggles + copies + "[ENV_LIVENESS]\n^ a c'")));
  }

  @Test
  void warnsThatAnInitialAssumptionBindsNoOutput() {
    Loaded loaded = prefix("[ENV_INIT]\n^ a c\n[SYS_INIT]\na");
    assertTrue(loaded.problems().get(0).message().contains("does not bind"));
    assertEquals(Verdict.UNREALIZABLE, verdict(loaded));
  }

  @Test
  void takesLongFlatFormulas() {
    int terms = 20_000;
    for (String operator : List.of("&", "|", "^")) {
      String leftDeep = (operator + " ").repeat(terms) + "c' ".repeat(terms + 1);
      String rightDeep = (operator + " c' ").repeat(terms) + "c'";
      String infix = ("c' " + operator + " ").repeat(terms) + "c'";
      String lines = String.join("\n", "[SYS_TRANS]", leftDeep, rightDeep, infix);
      assertEquals(Verdict.REALIZABLE, verdict(structured(lines)));
    }
  }

  @Test
  void refusesDeepFormulasByName() {
    int deep = 100_000;
    for (String line :
        List.of(
            "& a | b ".repeat(deep) + "c",
            "(".repeat(deep) + "a" + ")".repeat(deep),
            "~".repeat(deep) + "a",
            "a -> ".repeat(deep) + "a")) {
      String message = structured("[SYS_TRANS]\n" + line).problems().get(0).message();
      assertTrue(message.contains("more than 500 levels"), message);
    }
  }

  @Test
  void refusesFilesPastTheOtherLimits() {
    String variables =
        IntStream.range(0, 10_000).mapToObj(i -> "v" + i + "\n").collect(Collectors.joining());
    assertError(prefix(variables), "v9997", "more than 10,000 variables");
    assertError(prefix("#\n".repeat(499_996)), "#", "more than 500,000 lines");
    assertError(
        structured("[SYS_TRANS]\n" + "a&".repeat(500_000) + "b"), "b", "more than 1,000,000 words");
  }

  @Test
  void namesACharacterThatCannotBeSeen() {
    assertError(structured("[SYS_TRANS]\na & \u001B"), "\u001B", "<U+001B>");
  }

  @Test
  void solvesAndConvertsTheDeepestFormulaThatItReads() {
    Loaded loaded =
        structured("[SYS_TRANS]\n" + "a | (c' & (".repeat(249) + "c'" + "))".repeat(249));
    assertEquals(Verdict.REALIZABLE, verdict(loaded));
    assertEquals(Verdict.REALIZABLE, verdict(load("gr1", Formats.toGr1(loaded))));
    assertEquals(Verdict.REALIZABLE, verdict(load("slugsin", Formats.toSlugsin(loaded))));
  }

  @Test
  void neverUnfoldsAMemoryBuffer() {
    StringBuilder doubling = new StringBuilder("[SYS_LIVENESS]\n$ 61 c'");
    for (int i = 0; i < 60; i++) {
      doubling.append(" | & a ? ").append(i).append(" & ! a ? ").append(i);
    }
    Loaded loaded = prefix(doubling.toString());
    assertEquals(Verdict.REALIZABLE, verdict(loaded));
    assertEquals(Verdict.REALIZABLE, verdict(load("gr1", Formats.toGr1(loaded))));
    assertEquals(Verdict.REALIZABLE, verdict(load("slugsin", Formats.toSlugsin(loaded))));
  }
}
