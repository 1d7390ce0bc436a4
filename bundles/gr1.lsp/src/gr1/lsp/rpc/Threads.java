package gr1.lsp.rpc;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The server's threads. None of them keeps the process alive. */
public final class Threads {
  /** Only reserved, not used, until a deep formula or BDD needs it. */
  private static final long STACK_BYTES = 256L << 20;

  /** The most that the end of the server waits for each pool. */
  private static final int SECONDS_TO_FINISH = 2;

  private Threads() {}

  /** Runs so many tasks at a time, in order. Once it is shut down, it drops new ones. */
  public static ExecutorService pool(String name, int width) {
    return new ThreadPoolExecutor(
        width,
        width,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        task -> daemon(name, task),
        new ThreadPoolExecutor.DiscardPolicy());
  }

  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Shuts a pool down, and gives it a moment for the tasks that it has. */
  public static void finish(ExecutorService pool) {
    pool.shutdown();
    try {
      pool.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
