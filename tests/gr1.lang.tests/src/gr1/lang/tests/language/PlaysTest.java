package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Responses, the built-in patterns and triggers against their definitions, on random plays. */
class PlaysTest {
  private static final int SEEDS = Integer.getInteger("gr1.seeds", 120);

  /** A regular expression's text, and the lengths of its matches from a position. */
  private record Regex(String text, IntFunction<BitSet> lengths) {}

  @Test
  void responsesAndPatternsMeanTheirFormulas() {
    Random random = new Random(1);
    for (int i = 0; i < SEEDS / 5; i++) {
      Lasso play = Lasso.random(random);
      boolean answered = play.always(t -> !play.p(t) || play.eventually(t, play::q));
      play.assertSatisfies(answered, "G (p -> F q)");
      play.assertSatisfies(answered, "response(p, q)");
      play.assertSatisfies(
          play.always(t -> !play.p(t) || play.eventually(t + 1, play::q)), "G (p -> X F q)");
      play.assertSatisfies(play.always(t -> play.eventually(t, play::q)), "G (F q)");
      play.assertSatisfies(play.always(t -> !play.p(t)), "absence(p)");
      play.assertSatisfies(play.eventually(0, play::p), "existence(p)");
      play.assertSatisfies(play.always(play::p), "universality(p)");
      play.assertSatisfies(
          play.always(t -> !play.q(t) || IntStream.rangeClosed(0, t).anyMatch(play::p)),
          "precedence(p, q)");
      int steps = random.nextInt(3);
      play.assertSatisfies(
          play.always(t -> !play.p(t) || IntStream.rangeClosed(t, t + steps).anyMatch(play::q)),
          "boundedResponse(p, q, " + steps + ")");
    }
  }

  @Test
  void aTriggerAlternatesShortestMatches() {
    Random random = new Random(2);
    int kept = 0;
    for (int i = 0; i < SEEDS; i++) {
      Lasso play = Lasso.random(random);
      Regex cause = regex(2, play, random);
      Regex effect = regex(2, play, random);
      boolean holds = alternates(play, cause, effect);
      play.assertSatisfies(holds, "trig " + cause.text() + " |=> " + effect.text());
      kept += holds ? 1 : 0;
    }
    assertTrue(kept > SEEDS / 8 && kept < SEEDS * 7 / 8, "too one-sided: " + kept);
  }

  private static boolean alternates(Lasso play, Regex cause, Regex effect) {
    Set<Integer> starts = new HashSet<>();
    for (int at = 0; starts.add(play.fold(at)); ) {
      int causeLength = cause.lengths().apply(play.fold(at)).nextSetBit(0);
      if (causeLength < 0) {
        return true;
      }
      int effectLength = effect.lengths().apply(play.fold(at + causeLength)).nextSetBit(0);
      if (effectLength < 0) {
        return false;
      }
      at += causeLength + effectLength;
    }
    return true;
  }

  private static Regex regex(int depth, Lasso play, Random random) {
    if (depth == 0) {
      int kind = random.nextInt(5);
      IntPredicate holds =
          List.<IntPredicate>of(
                  play::p, play::q, t -> !play.p(t), t -> play.p(t) || play.q(t), t -> true)
              .get(kind);
      return of(
          List.of("[p]", "[q]", "[!p]", "[p | q]", "true").get(kind),
          play,
          (t, n) -> n == 1 && holds.test(t));
    }
    Regex a = regex(random.nextInt(depth), play, random);
    Regex b = regex(depth - 1, play, random);
    int min = random.nextInt(3);
    return switch (random.nextInt(12)) {
      case 0 ->
          of("(" + a.text() + " | " + b.text() + ")", play, (t, n) -> has(a, t, n) || has(b, t, n));
      case 1 ->
          of("(" + a.text() + " & " + b.text() + ")", play, (t, n) -> has(a, t, n) && has(b, t, n));
      case 2 -> of("~" + b.text(), play, (t, n) -> !has(b, t, n));
      case 3 -> repeated("*", b, 0, Lasso.HORIZON, play);
      case 4 -> repeated("+", b, 1, Lasso.HORIZON, play);
      case 5 -> repeated("?", b, 0, 1, play);
      case 6 -> repeated("{" + min + "}", b, min, min, play);
      case 7 -> repeated("{" + min + ",}", b, min, Lasso.HORIZON, play);
      case 8 -> repeated("{" + min + ",3}", b, min, 3, play);
      default ->
          new Regex(
              "(" + b.text() + " " + a.text() + ")", t -> then(b.lengths().apply(t), t, a, play));
    };
  }

  private static Regex repeated(String suffix, Regex regex, int min, int max, Lasso play) {
    List<BitSet> table = new ArrayList<>();
    for (int t = 0; t < play.letters().size(); t++) {
      BitSet all = new BitSet();
      BitSet exactly = BitSet.valueOf(new long[] {1});
      for (int copies = 0; copies <= max; copies++) {
        if (copies >= min) {
          all.or(exactly);
        }
        exactly = then(exactly, t, regex, play);
      }
      table.add(all);
    }
    return new Regex("(" + regex.text() + suffix + ")", table::get);
  }

  private static BitSet then(BitSet lengths, int start, Regex second, Lasso play) {
    BitSet sums = new BitSet();
    lengths.stream()
        .forEach(
            n ->
                second.lengths().apply(play.fold(start + n)).stream()
                    .forEach(m -> sums.set(n + m)));
    return sums.get(0, Lasso.HORIZON);
  }

  private static boolean has(Regex regex, int start, int length) {
    return regex.lengths().apply(start).get(length);
  }

  private static Regex of(String text, Lasso play, BiFunction<Integer, Integer, Boolean> matches) {
    List<BitSet> table = new ArrayList<>();
    for (int t = 0; t < play.letters().size(); t++) {
      table.add(new BitSet());
      for (int n = 0; n < Lasso.HORIZON; n++) {
        table.get(t).set(n, matches.apply(t, n));
      }
    }
    return new Regex(text, table::get);
  }
}
