package gr1.ui.check;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Gets the reader and the solver loaded and compiled before the user's first save needs them. */
public final class WarmUp extends Job {
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final int ROUNDS = 12;
  private static final Duration TIME = Duration.ofSeconds(5);

  /** Uses each kind of variable and constraint, and is unrealizable so that a core is sought. */
  private static final String TEXT =
      """
      module WarmUp
      env boolean[4] request;
      env {OPEN, SHUT} gate;
      sys Int(0..3) owner;
      define idle := !request[0] & !request[1];
      assumption G (gate = SHUT & !idle -> next(gate) = SHUT);
      guarantee owner = 0;
      guarantee G (gate = SHUT -> next(owner) = owner);
      guarantee G (next(owner) <= owner + 1);
      guarantee G (request[1] -> F owner = 1);
      guarantee G (request[2] -> F owner = 2);
      guarantee GF (PREV request[3] -> owner = 3);
      """;

  private WarmUp() {
    super("Warming up the GR(1) solver");
    setSystem(true);
    setPriority(DECORATE);
  }

  /** Runs at the first call only. */
  public static void start() {
    if (STARTED.compareAndSet(false, true)) {
      new WarmUp().schedule();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Budget budget = Budget.unlimited().withTimeout(TIME).cancelledWhen(monitor::isCanceled);
    for (int round = 0; round < ROUNDS && budget.spent() == null; round++) {
      Specification specification = Formats.load(Path.of("warm-up.gr1"), TEXT).specification();
      if (specification == null) {
        return Status.error("The text that warms up the solver has errors");
      }
      Engine.check(specification, budget);
    }
    return Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Checks.FAMILY;
  }
}
