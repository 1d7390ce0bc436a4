package gr1.core.bdd;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Polls a budget from another thread, so that an operation pays for one volatile read.
 *
 * <p>JavaBDD calls back only when it collects garbage, and one operation can run for minutes
 * without doing so. If the owner has not noticed the end of the budget soon, the watchdog tears the
 * factory down under it. The operation then fails, and its result is never used.
 */
final class Watchdog implements AutoCloseable {
  /** Too short for a user to notice. */
  private static final long PERIOD_MILLIS = 20;

  /** The periods before a teardown, which keeps cancelling well under a second. */
  private static final int PATIENCE = 10;

  private static final ScheduledThreadPoolExecutor CLOCK =
      new ScheduledThreadPoolExecutor(1, task -> AnalysisThreads.thread(task, "GR(1) watchdog"));

  static {
    CLOCK.setRemoveOnCancelPolicy(true);
    CLOCK.setKeepAliveTime(1, TimeUnit.MINUTES);
    CLOCK.allowCoreThreadTimeOut(true);
  }

  private final Budget budget;
  private final Runnable tearDown;
  private final ScheduledFuture<?> polling;
  private volatile @Nullable StopReason reason;
  private int overdue;
  private boolean tornDown;

  Watchdog(Budget budget, Runnable tearDown) {
    this.budget = budget;
    this.tearDown = tearDown;
    reason = budget.spent();
    polling =
        CLOCK.scheduleWithFixedDelay(
            this::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Throws once the budget is spent. */
  void check() {
    StopReason seen = reason;
    if (seen != null) {
      throw new AnalysisStopped(seen);
    }
  }

  boolean stopped() {
    return reason != null;
  }

  void stop(StopReason why) {
    reason = why;
  }

  private synchronized void poll() {
    if (reason == null) {
      StopReason spent = budget.spent();
      if (spent != null) {
        reason = spent;
      }
    } else if (++overdue == PATIENCE) {
      tearDownOnce();
    }
  }

  private void tearDownOnce() {
    if (!tornDown) {
      tornDown = true;
      tearDown.run();
    }
  }

  /** A factory has a finalizer, so left alone its tables would outlast the next collection. */
  @Override
  public synchronized void close() {
    polling.cancel(false);
    if (reason == null) {
      reason = StopReason.CANCELLED;
    }
    tearDownOnce();
  }
}
