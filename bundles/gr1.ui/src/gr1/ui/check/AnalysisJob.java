package gr1.ui.check;

import gr1.core.limit.StopReason;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/**
 * Runs once and publishes into a file's analysis until it is superseded. It holds no scheduling
 * rule, so it never blocks a save.
 */
abstract class AnalysisJob extends Job {
  final SpecFile file;
  private volatile boolean superseded;
  private volatile String cutShort = StopReason.CANCELLED.clause();

  AnalysisJob(String name, SpecFile file, Lane lane) {
    super(name);
    this.file = file;
    setJobGroup(lane);
    // A job that is cancelled while it waits never runs, but it is still reported as done.
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            publish(last -> settled(last, cutShort));
          }
        });
  }

  abstract void analyse(IProgressMonitor monitor);

  /** The analysis once this job is over; the reason is empty if it ran to its end. */
  abstract Analysis settled(Analysis last, String reason);

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    try {
      analyse(monitor);
      cutShort = "";
    } catch (OutOfMemoryError e) {
      cutShort = StopReason.MEMORY.clause();
    } catch (RuntimeException | StackOverflowError e) {
      cutShort = "of an internal error, which is in the Error Log";
      ILog.of(getClass()).error(getName() + " failed", e);
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  @Override
  public final boolean belongsTo(Object family) {
    return family == Checks.FAMILY;
  }

  /** Stops the job, and keeps it from publishing anything more. */
  final void supersede() {
    superseded = true;
    cancel();
  }

  final void publish(UnaryOperator<Analysis> change) {
    Analyses.update(file, old -> superseded ? old : change.apply(old));
  }
}
