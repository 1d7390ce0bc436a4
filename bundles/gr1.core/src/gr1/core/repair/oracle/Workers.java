package gr1.core.repair.oracle;

import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.repair.candidate.RefinementContext;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads that each have a context of their own, as a BDD factory serves one thread only. */
public final class Workers implements AutoCloseable {
  private final ExecutorService threads;
  private final ThreadLocal<RefinementContext> contexts;
  private final Queue<RefinementContext> opened = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Work that may turn out not to be needed. */
  public record Task<T>(Future<T> future, AtomicBoolean abandoned) {
    public T await() {
      return AnalysisThreads.await(future);
    }

    public void abandon() {
      abandoned.set(true);
      future.cancel(false);
    }
  }

  public Workers(RefinementContext original, int count, Budget budget) {
    Supplier<RefinementContext> copies = original.copies(budget.cancelledWhen(closed::get));
    threads =
        Executors.newFixedThreadPool(count, task -> AnalysisThreads.thread(task, "GR(1) search"));
    contexts =
        ThreadLocal.withInitial(
            () -> {
              RefinementContext context = copies.get();
              opened.add(context);
              return context;
            });
  }

  /** The result must hold no BDD. */
  public <T> Task<T> submit(Function<RefinementContext, T> work) {
    AtomicBoolean abandoned = new AtomicBoolean();
    Callable<T> task =
        () -> {
          RefinementContext context = contexts.get();
          return context.bdds().abandonable(abandoned, () -> work.apply(context));
        };
    return new Task<>(threads.submit(task), abandoned);
  }

  /** Waits for the threads, so that their memory is free when the search returns. */
  @Override
  public void close() {
    closed.set(true);
    threads.shutdownNow();
    try {
      if (threads.awaitTermination(5, TimeUnit.SECONDS)) {
        opened.forEach(RefinementContext::close);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
