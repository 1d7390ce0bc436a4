package gr1.lang.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Runs recursive work on a stack that fits every {@link Limit}, whatever the caller has left. */
public final class DeepStack {
  /** Fits {@link Limit#RECURSION} levels. Only the pages that are used take memory. */
  private static final long BYTES = 64L << 20;

  /** On a busy machine a new thread waits for its first turn, which shows at each keystroke. */
  private static final Executor WORKERS = Executors.newCachedThreadPool(Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "GR(1) reader", BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  /** Waits for the work, which is bounded, and returns its result or throws what it threw. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, WORKERS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
