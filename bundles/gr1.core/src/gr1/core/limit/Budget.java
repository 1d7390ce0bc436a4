package gr1.core.limit;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The time and memory that an analysis may take, and a way to cancel it from any thread. */
public final class Budget {
  /** Stands for no limit, and does not overflow in nanoseconds. */
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final long deadline;
  private final MemoryLimit memory;
  private final BooleanSupplier cancelled;

  private Budget(long deadline, MemoryLimit memory, BooleanSupplier cancelled) {
    this.deadline = deadline;
    this.memory = memory;
    this.cancelled = cancelled;
  }

  /** No time limit, and half of the heap. */
  public static Budget unlimited() {
    return new Budget(
        System.nanoTime() + CENTURY.toNanos(), new MemoryLimit(Long.MAX_VALUE), () -> false);
  }

  /** Ends after this time from now, or earlier if this budget does. */
  public Budget withTimeout(Duration timeout) {
    long end = System.nanoTime() + (timeout.compareTo(CENTURY) < 0 ? timeout : CENTURY).toNanos();
    return new Budget(end - deadline < 0 ? end : deadline, memory, cancelled);
  }

  /** Draws memory from this limit instead, together with every other budget that holds it. */
  public Budget withMemory(MemoryLimit limit) {
    return new Budget(deadline, limit, cancelled);
  }

  /** Draws memory from a new limit of this many bytes. */
  public Budget withMemory(long bytes) {
    return withMemory(new MemoryLimit(bytes));
  }

  /** Also ends when the condition holds. It is polled from other threads. */
  public Budget cancelledWhen(BooleanSupplier condition) {
    return new Budget(deadline, memory, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  public MemoryLimit memory() {
    return memory;
  }

  public long bytes() {
    return memory.bytes();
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
