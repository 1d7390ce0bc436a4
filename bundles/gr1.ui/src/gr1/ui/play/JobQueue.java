package gr1.ui.play;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.analysis.Request;
import gr1.ui.analysis.Refresher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Runs a view's computations as jobs, one after another. Use it on the UI thread. */
public final class JobQueue {
  private final Control owner;
  private final Consumer<String> onFailure;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private @Nullable Runnable cancelRunning;

  /** Counts cancellations, so that a late result is known as such. */
  private int generation;

  /** After a failure, which completes "gave up because", the waiting tasks are dropped. */
  public JobQueue(Control owner, Consumer<String> onFailure) {
    this.owner = owner;
    this.onFailure = onFailure;
  }

  /**
   * Queues a task.
   *
   * @param task asked for on the UI thread when its turn comes, so it sees all earlier results
   */
  public <T> void submit(String name, Supplier<Request<T>> task, Consumer<T> onResult) {
    waiting.add(() -> start(name, task.get(), onResult));
    startNext();
  }

  public boolean isBusy() {
    return cancelRunning != null;
  }

  /** No result of what was submitted so far will be delivered. */
  public void cancel() {
    waiting.clear();
    generation++;
    if (cancelRunning != null) {
      cancelRunning.run();
      cancelRunning = null;
    }
  }

  private void startNext() {
    if (cancelRunning == null && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private <T> void start(String name, Request<T> work, Consumer<T> onResult) {
    cancelRunning = SERVICE.submit(name, work, delivered(onResult), delivered(this::fail));
  }

  private void fail(String reason) {
    waiting.clear();
    onFailure.accept(reason);
  }

  /** Passes a value to the UI thread, unless its task is cancelled first. */
  private <T> Consumer<T> delivered(Consumer<T> receiver) {
    int submitted = generation;
    return value ->
        Refresher.later(
            owner,
            () -> {
              if (submitted == generation) {
                cancelRunning = null;
                receiver.accept(value);
                startNext();
              }
            });
  }
}
