package gr1.ui.tests.support;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.AnalysisStore;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.SpecDocument;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Holds a job at a chosen step until the gate is closed, so that a race has one outcome to test,
 * and the job's result always comes late.
 */
public final class Gate implements AnalysisStore.Listener, AutoCloseable {
  private final Predicate<FileAnalysis> step;
  private final AtomicBoolean holding = new AtomicBoolean();
  private final CountDownLatch released = new CountDownLatch(1);

  private Gate(Predicate<FileAnalysis> step) {
    this.step = step;
  }

  /** Holds the first job that publishes such an analysis. */
  public static Gate at(Predicate<FileAnalysis> step) {
    Gate gate = new Gate(step);
    SERVICE.analyses().addListener(gate);
    return gate;
  }

  /** When the file has been read, before it is solved. */
  public static Gate inCheck() {
    return at(now -> now.status() == FileAnalysis.Status.CHECKING && now.loaded() != null);
  }

  /** When the search has its first repair. */
  public static Gate inSearch() {
    return at(now -> isJob("Searching for repairs") && !now.search().repairs().isEmpty());
  }

  /** When the diagnosis has its first finding. */
  public static Gate inDiagnosis() {
    return at(now -> isJob("Diagnosing") && now.diagnosis().result() != null);
  }

  /** Several jobs publish into one analysis, and only the one that is meant must be held. */
  private static boolean isJob(String name) {
    Job job = Job.getJobManager().currentJob();
    return job != null && job.getName().startsWith(name);
  }

  @Override
  public void changed(SpecDocument file) {
    if (Display.getCurrent() == null
        && step.test(SERVICE.analyses().get(file))
        && holding.compareAndSet(false, true)) {
      try {
        released.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  public void await() {
    Wait.until("a job to reach the gate", holding::get);
  }

  @Override
  public void close() {
    SERVICE.analyses().removeListener(this);
    released.countDown();
  }
}
