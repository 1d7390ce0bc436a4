package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One infinite play over p and q: a prefix, then a loop for ever. */
record Lasso(List<Integer> letters, int loop) {
  /** Every position after this many is like one before. */
  static final int HORIZON = 60;

  static Lasso random(Random random) {
    int length = 1 + random.nextInt(5);
    return new Lasso(random.ints(length, 0, 4).boxed().toList(), random.nextInt(length));
  }

  /** The first position from which the play goes on as it does from this one. */
  int fold(int position) {
    return position < letters.size()
        ? position
        : loop + (position - loop) % (letters.size() - loop);
  }

  boolean p(int position) {
    return (letters.get(fold(position)) & 1) != 0;
  }

  boolean q(int position) {
    return (letters.get(fold(position)) & 2) != 0;
  }

  boolean always(IntPredicate condition) {
    return IntStream.range(0, letters.size()).allMatch(condition);
  }

  boolean eventually(int from, IntPredicate condition) {
    return IntStream.range(from, from + HORIZON).anyMatch(condition);
  }

  /**
   * With the system held to this play, a guarantee is kept, and an assumption no excuse, if it
   * holds.
   */
  void assertSatisfies(boolean expected, String property) {
    String play =
        """
        import "patterns" module Play
        sys Int(0..%d) t;
        gar t = 0; gar G next(t) = ite(t = %1$d, %d, t + 1);
        define letters := {%s}; p := letters[t] mod 2 = 1; q := letters[t] > 1;
        """
            .formatted(
                letters.size() - 1,
                loop,
                letters.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    assertEquals(
        expected, Texts.isRealizable(play + "gar " + property + ";"), this + " " + property);
    assertEquals(
        !expected,
        Texts.isRealizable(play + "gar GF false; asm " + property + ";"),
        this + " assumed " + property);
  }
}
