package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A verdict, and the processor time that it took. */
record Timing(Verdict verdict, double millis) {
  /** A quicker check is repeated, and the median taken. */
  private static final double BRIEF_MILLIS = 300;

  static Timing of(Specification specification, int seconds) {
    return of(
        stop -> Engine.verdict(specification, Budget.unlimited().cancelledWhen(stop)).verdict(),
        seconds);
  }

  /** The check gets the condition on which it must give up. */
  static Timing of(Function<BooleanSupplier, Verdict> check, int seconds) {
    Timing first = once(check, seconds);
    List<Double> times = new ArrayList<>(List.of(first.millis));
    while (first.millis < BRIEF_MILLIS && times.size() < 3) {
      times.add(once(check, seconds).millis);
    }
    return new Timing(first.verdict, Figures.median(times));
  }

  static Timing once(Function<BooleanSupplier, Verdict> check, int seconds) {
    try (CpuClock clock = new CpuClock(seconds)) {
      return new Timing(check.apply(clock::isExpired), clock.millis());
    }
  }

  boolean isAnswer() {
    return verdict != Verdict.UNKNOWN;
  }

  /** The milliseconds, as a lower bound if there was no answer. */
  String text() {
    return "%s%.1f".formatted(isAnswer() ? "" : ">", millis);
  }
}
