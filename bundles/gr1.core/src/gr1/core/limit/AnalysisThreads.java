package gr1.core.limit;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs analyses on threads of their own, whose stacks are deep enough for BDD recursion. */
public final class AnalysisThreads {
  /**
   * Operations recurse once for each bit. A page of the stack costs memory only once it is used.
   */
  private static final long STACK_BYTES = 256L << 20;

  /** Often enough for a counter on the screen to look live. */
  private static final long TICK_MILLIS = 200;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(task -> thread(task, "GR(1) analysis"));

  private AnalysisThreads() {}

  public static Thread thread(Runnable task, String name) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the work and waits for it. Running out of memory becomes {@link AnalysisStopped}. */
  public static <T> T run(Supplier<T> work) {
    return await(start(work));
  }

  public static <T> Future<T> start(Supplier<T> work) {
    return THREADS.submit(work::get);
  }

  /** Waits even when interrupted: only the budget ends an analysis, so that none is orphaned. */
  public static <T> T await(Future<T> future) {
    return await(future, () -> {});
  }

  /** The same, with something to do a few times a second meanwhile. */
  public static <T> T await(Future<T> future, Runnable tick) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return future.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          tick.run();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          throw unchecked(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static RuntimeException unchecked(ExecutionException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof OutOfMemoryError || cause instanceof StackOverflowError) {
      return new AnalysisStopped(StopReason.MEMORY);
    }
    return cause instanceof RuntimeException runtime ? runtime : new IllegalStateException(cause);
  }
}
