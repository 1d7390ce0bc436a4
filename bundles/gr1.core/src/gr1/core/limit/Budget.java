package gr1.core.limit;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The time and memory that an analysis may take, and a way to cancel it from any thread. */
public final class Budget {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final long deadline;
  private final long bytes;
  private final BooleanSupplier cancelled;

  private Budget(long deadline, long bytes, BooleanSupplier cancelled) {
    this.deadline = deadline;
    this.bytes = bytes;
    this.cancelled = cancelled;
  }

  /** No time limit, and half of the heap. */
  public static Budget unlimited() {
    return new Budget(
        System.nanoTime() + CENTURY.toNanos(), Runtime.getRuntime().maxMemory() / 2, () -> false);
  }

  /** Ends after this time from now, or earlier if this budget does. */
  public Budget withTimeout(Duration timeout) {
    long end = System.nanoTime() + (timeout.compareTo(CENTURY) < 0 ? timeout : CENTURY).toNanos();
    return new Budget(end - deadline < 0 ? end : deadline, bytes, cancelled);
  }

  /** Lets the BDDs take this many bytes, or fewer if this budget says so. */
  public Budget withMemory(long limit) {
    return new Budget(deadline, Math.min(bytes, limit), cancelled);
  }

  /** Also ends when the condition holds. It is polled from other threads. */
  public Budget cancelledWhen(BooleanSupplier condition) {
    return new Budget(deadline, bytes, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  public long bytes() {
    return bytes;
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  /** Why the analysis must stop now, or null if it may go on. */
  public @Nullable StopReason spent() {
    if (cancelled.getAsBoolean()) {
      return StopReason.CANCELLED;
    }
    return System.nanoTime() - deadline >= 0 ? StopReason.TIME : null;
  }

  /** Throws if the analysis must stop now. */
  public void check() {
    StopReason reason = spent();
    if (reason != null) {
      throw new AnalysisStopped(reason);
    }
  }
}
