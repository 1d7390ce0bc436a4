package gr1.ui.analysis;

import gr1.service.Host;
import gr1.service.JobPool;
import gr1.service.Service;
import gr1.service.ServiceJob;
import gr1.ui.ids.Ids;
import gr1.ui.preferences.Preferences;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;

/** Runs the service's work as Eclipse jobs. They hold no scheduling rule, so none blocks a save. */
public final class EclipseHost implements Host {
  /** The family of all the plug-in's checks, searches, requests and marker updates. */
  public static final Object FAMILY = new Object();

  public static final Service SERVICE = new Service(new EclipseHost());

  private final Map<JobPool, JobGroup> groups = new ConcurrentHashMap<>();

  private EclipseHost() {}

  @Override
  public Settings settings() {
    return Preferences.settings();
  }

  @Override
  public Runnable schedule(ServiceJob work) {
    Job job = new Runner(work);
    job.setJobGroup(groups.computeIfAbsent(work.pool(), Group::new));
    job.setSystem(work.pool() == JobPool.WARM_UP);
    job.setPriority(
        switch (work.pool()) {
          case OPEN_FILES, REQUESTS -> Job.INTERACTIVE;
          case SEARCHES, WEAKENINGS, DIAGNOSES -> Job.LONG;
          case OTHER_FILES -> Job.BUILD;
          case WARM_UP -> Job.DECORATE;
        });
    // A job that is cancelled while it waits never runs, but it is still reported as done.
    job.addJobChangeListener(IJobChangeListener.onDone(event -> work.finish()));
    job.schedule();
    return job::cancel;
  }

  @Override
  public void log(String message, Throwable fault) {
    ILog.of(EclipseHost.class).error(message, fault);
  }

  private static final class Runner extends Job implements ServiceJob.Monitor {
    private final ServiceJob work;
    private volatile IProgressMonitor monitor = new NullProgressMonitor();
    private int reported;

    Runner(ServiceJob work) {
      super(work.name());
      this.work = work;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
      monitor = progress;
      monitor.beginTask(
          getName(), work.pool() == JobPool.SEARCHES ? 100 : IProgressMonitor.UNKNOWN);
      work.run(this);
      return isCancelled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }

    @Override
    public synchronized void report(String step, int percent) {
      monitor.worked(Math.max(0, percent - reported));
      reported = percent;
      monitor.subTask(step);
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == FAMILY;
    }
  }

  private static final class Group extends JobGroup {
    Group(JobPool pool) {
      super(pool.name(), pool.width(), 0);
    }

    /** The jobs are unrelated; by default one failure would cancel the rest. */
    @Override
    protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
      return false;
    }

    /** By default a group keeps the status of every cancelled job for ever. */
    @Override
    protected MultiStatus computeGroupResult(List<IStatus> results) {
      return new MultiStatus(Ids.PLUGIN, 0, getName());
    }
  }
}
