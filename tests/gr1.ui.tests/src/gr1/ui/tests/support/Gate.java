package gr1.ui.tests.support;

import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Display;

/**
 * Holds a job at a chosen step until the gate is closed, so that a race has one outcome to test,
 * and the job's result always comes late.
 */
public final class Gate implements Analyses.Listener, AutoCloseable {
  private final Predicate<Analysis> step;
  private final AtomicBoolean holding = new AtomicBoolean();
  private final CountDownLatch released = new CountDownLatch(1);

  private Gate(Predicate<Analysis> step) {
    this.step = step;
  }

  /** Holds the first job that publishes such an analysis. */
  public static Gate at(Predicate<Analysis> step) {
    Gate gate = new Gate(step);
    Analyses.addListener(gate);
    return gate;
  }

  /** When the file has been read, before it is solved. */
  public static Gate inCheck() {
    return at(now -> now.status() == Analysis.Status.CHECKING && now.loaded() != null);
  }

  /** When the search has its first repair. */
  public static Gate inSearch() {
    return at(now -> now.search().running() && !now.search().repairs().isEmpty());
  }

  @Override
  public void changed(SpecFile file) {
    if (Display.getCurrent() == null
        && step.test(Analyses.get(file))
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
    Analyses.removeListener(this);
    released.countDown();
  }
}
