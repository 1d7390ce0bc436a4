package gr1.ui.counterstrategy;

import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.limit.StopReason;
import gr1.ui.preferences.Preferences;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Runs the view's computations as jobs, one after another. Use it on the UI thread. */
final class JobQueue {
  private final Display display;
  private final Consumer<String> onFailure;
  private final Deque<Supplier<Job>> waiting = new ArrayDeque<>();
  private @Nullable Job running;

  /** After a failure, which completes "gave up because", the waiting tasks are dropped. */
  JobQueue(Display display, Consumer<String> onFailure) {
    this.display = display;
    this.onFailure = onFailure;
  }

  /**
   * Queues a task.
   *
   * @param task asked for on the UI thread when its turn comes, so it sees all earlier results
   */
  <T> void submit(String name, Supplier<Function<Budget, Outcome<T>>> task, Consumer<T> onResult) {
    waiting.add(() -> new Task<>(name, task.get(), onResult));
    startNext();
  }

  boolean isBusy() {
    return running != null;
  }

  /** No result of what was submitted so far will be delivered. */
  void cancel() {
    waiting.clear();
    Job job = running;
    running = null;
    if (job != null) {
      job.cancel();
    }
  }

  private void startNext() {
    if (running == null && !waiting.isEmpty()) {
      running = waiting.remove().get();
      running.schedule();
    }
  }

  private final class Task<T> extends Job {
    private final Function<Budget, Outcome<T>> work;
    private final Consumer<T> onResult;
    private volatile Outcome<T> outcome = Outcome.of(null);

    Task(String name, Function<Budget, Outcome<T>> work, Consumer<T> onResult) {
      super(name);
      this.work = work;
      this.onResult = onResult;
      // A job that is cancelled before it starts never runs, but is still reported as done.
      addJobChangeListener(
          new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
              if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(event.getResult()));
              }
            }
          });
    }

    @Override
    public boolean belongsTo(Object family) {
      return CounterstrategyView.JOBS.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
      outcome = work.apply(Preferences.checkBudget().cancelledWhen(monitor::isCanceled));
      return outcome.stopped() == null ? Status.OK_STATUS : Status.CANCEL_STATUS;
    }

    private void deliver(IStatus status) {
      if (!equals(running)) {
        return;
      }
      running = null;
      T value = outcome.value();
      if (value != null) {
        onResult.accept(value);
        startNext();
      } else {
        waiting.clear();
        StopReason reason = outcome.stopped();
        onFailure.accept(
            status.matches(IStatus.ERROR)
                ? "of an internal error, which is in the Error Log"
                : (reason == null ? StopReason.CANCELLED : reason).clause());
      }
    }
  }
}
