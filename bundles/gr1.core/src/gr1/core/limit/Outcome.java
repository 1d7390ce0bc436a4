package gr1.core.limit;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result of an analysis, or why it gave up.
 *
 * @param value null if it gave up, or if what was asked for does not exist
 * @param stopped null unless it gave up
 */
public record Outcome<T>(@Nullable T value, @Nullable StopReason stopped) {
  public static <T> Outcome<T> of(@Nullable T value) {
    return new Outcome<>(value, null);
  }

  /** Runs the work on an analysis thread and waits for it. */
  public static <T> Outcome<T> attempt(Supplier<Outcome<T>> work) {
    try {
      return AnalysisThreads.run(work);
    } catch (AnalysisStopped e) {
      return new Outcome<>(null, e.reason());
    }
  }

  public <R> Outcome<R> map(Function<T, R> function) {
    return new Outcome<>(value == null ? null : function.apply(value), stopped);
  }
}
