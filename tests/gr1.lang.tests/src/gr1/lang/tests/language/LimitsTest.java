package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.syntax.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit there is one located refusal that names it; below, size and depth do no harm. */
class LimitsTest {
  static Stream<Arguments> excesses() {
    return Stream.of(
        past(Limit.TOKENS, "gar G " + "x | ".repeat(500_000) + "x;"),
        past(Limit.NESTING, "gar G " + "(".repeat(501) + "x" + ")".repeat(501) + ";"),
        past(Limit.NESTING, "gar G " + "!".repeat(50_000) + "x;"),
        past(Limit.NESTING, "gar G " + "forall i in boolean. ".repeat(501) + "x;"),
        past(Limit.NESTING, "gar trig " + "~".repeat(50_000) + "[x] |=> [y];"),
        past(Limit.NESTING, "sys boolean" + "[1]".repeat(501) + " a;"),
        past(Limit.VARIABLES, "sys boolean[10000][10000] a;"),
        past(Limit.VARIABLES, "gar G x" + " S y".repeat(10_000) + ";"),
        past(Limit.DEPTH, "gar G x" + " | y xor x".repeat(600) + ";"),
        past(
            Limit.DEPTH,
            "define d0 := x;"
                + each(1_001, i -> "d" + (i + 1) + " := d" + i + " & y;")
                + "gar G d1001;"),
        past(
            Limit.DEPTH,
            "define " + each(20_000, i -> "d" + i + " := d" + (i + 1) + ";") + "d20000 := x;"),
        past(Limit.UNFOLDING, "gar G forall i in Int(0..2000000000). x;"),
        past(
            Limit.UNFOLDING,
            "predicate p0(boolean q): q;"
                + each(60, i -> "predicate p%d(boolean q): p%d(q) & p%2$d(!q);".formatted(i + 1, i))
                + "gar G p60(x);"),
        past(Limit.CONSTRAINTS, "gar many{Int(0..200000) i}: G x;"),
        past(
            Limit.TRIGGER_CONDITIONS,
            "env Int(0..20) n; gar trig [x] |=> " + each(12, i -> "[n = " + i + "]") + ";"),
        past(Limit.TRIGGER_STATES, "gar trig [x] |=> ~([true]* [x] [true]{30});"),
        past(Limit.TRIGGER_STATES, "gar trig [x] |=> [y]{1000000000};"),
        past(Limit.TRIGGER_WORK, "gar trig [x] |=> (([y]?){2000}){2000};"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("excesses")
  void refuses(Limit limit, String text) {
    Problem error = Texts.error(onSmallStack(text));
    assertEquals(limit.message(), error.message());
    assertEquals(2, error.span().line());
  }

  static Stream<String> large() {
    return Stream.of(
        "gar G " + "x | ".repeat(20_000) + "y;",
        "gar G " + "x xor ".repeat(20_000) + "y;",
        "gar G " + "x -> ".repeat(20_000) + "y;",
        "gar G " + "x <-> ".repeat(20_000) + "y;",
        "sys Int(0..1) n; gar G " + "n - n + ".repeat(2_000) + "n = 1;",
        "gar G " + "(x & w -> ".repeat(499) + "y" + ")".repeat(499) + ";",
        "define d0 := y;"
            + each(490, i -> "d%d := (d%d & x) | (d%2$d & !x);".formatted(i + 1, i))
            + "gar G d490 | PREV d490;",
        "gar trig [true]* [x] |=> [true]{0,200} [y];");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("large")
  void solvesWhatIsLargeButWithinThem(String text) {
    assertTrue(Texts.isRealizable(onSmallStack(text)));
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual =
        Files.readString(Texts.ROOT.resolve("docs/language.md"))
            + Files.readString(Texts.ROOT.resolve("docs/formats.md"));
    for (Limit limit : Limit.values()) {
      Texts.assertContains(String.format(Locale.ROOT, "| %,d |", limit.max()), manual);
    }
  }

  private static Loaded onSmallStack(String text) {
    return CompletableFuture.supplyAsync(
            () -> Texts.load(Texts.PRELUDE + text),
            task -> new Thread(null, task, "small stack", 128 << 10).start())
        .join();
  }

  private static Arguments past(Limit limit, String text) {
    return Arguments.of(limit, text);
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
