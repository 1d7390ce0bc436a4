package gr1.service;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.StopReason;

/** A piece of background work, which the {@link Host} runs once. */
public abstract class ServiceJob {
  private final String name;
  private final JobPool pool;
  final Resources resources;
  private volatile boolean started;
  private volatile String failure = StopReason.CANCELLED.clause();

  /** The host's side of a running job. */
  public interface Monitor {
    boolean isCancelled();

    /** Only searches know a percentage, which is of their time. Other jobs give 0. */
    void report(String step, int percent);
  }

  ServiceJob(String name, JobPool pool, Resources resources) {
    this.name = name;
    this.pool = pool;
    this.resources = resources;
  }

  public final String name() {
    return name;
  }

  public final JobPool pool() {
    return pool;
  }

  /** Does the work, and throws nothing. */
  public final void run(Monitor monitor) {
    started = true;
    try {
      work(monitor);
      failure = "";
    } catch (AnalysisStopped e) {
      failure = e.reason().clause();
    } catch (OutOfMemoryError e) {
      failure = StopReason.MEMORY.clause();
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      failure = "of an internal error, which is in the error log";
      resources.host().log(name + " failed", e);
    }
  }

  /** Says that the job has run, or never will. */
  public final void finish() {
    ended(failure);
  }

  final boolean hasStarted() {
    return started;
  }

  abstract void work(Monitor monitor);

  /** The failure completes "gave up because", and is empty if the work ran to its end. */
  abstract void ended(String failure);
}
