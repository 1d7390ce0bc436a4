package gr1.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

/**
 * The processor time of all Java threads since it was made. Unlike the wall clock, it does not
 * count what other programs take. It leaves out the JVM's compiler and collector.
 */
final class CpuClock implements AutoCloseable {
  private static final long TICK_MILLIS = 50;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final Timer TIMER = new Timer(true);

  /** The latest reading of each thread, which outlasts the thread. */
  private final Map<Long, Long> readings = new HashMap<>();

  private final long start = read();
  private final TimerTask ticker;
  private volatile double limitMillis;
  private volatile boolean expired;

  CpuClock(double limitSeconds) {
    limitMillis = 1000 * limitSeconds;
    ticker =
        new TimerTask() {
          @Override
          public void run() {
            expired = millis() >= limitMillis;
          }
        };
    TIMER.schedule(ticker, TICK_MILLIS, TICK_MILLIS);
  }

  double millis() {
    return (read() - start) / 1e6;
  }

  synchronized void expireWithin(double seconds) {
    limitMillis = Math.min(limitMillis, millis() + 1000 * seconds);
  }

  /** Cheap enough for a budget to poll. */
  boolean isExpired() {
    return expired;
  }

  private synchronized long read() {
    for (long thread : THREADS.getAllThreadIds()) {
      readings.merge(thread, Math.max(0, THREADS.getThreadCpuTime(thread)), Math::max);
    }
    return readings.values().stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public void close() {
    ticker.cancel();
  }
}
