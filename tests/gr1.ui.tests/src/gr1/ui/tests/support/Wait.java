package gr1.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Display;

/** Waits on a condition while the workbench goes on handling events. Call it on the UI thread. */
public final class Wait {
  /** Long, because it only matters when a test fails. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final int POLL_MILLIS = 5;

  private Wait() {}

  public static void until(String what, Callable<Boolean> condition) {
    forValue(what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  /** The first value that the source gives. */
  public static <T> T forValue(String what, Callable<Optional<T>> source) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE.toNanos()) {
      Optional<T> value;
      try {
        value = source.call();
      } catch (Exception e) {
        return fail("Failed while waiting for " + what, e);
      }
      if (value.isPresent()) {
        return value.get();
      }
      if (!display.readAndDispatch()) {
        display.timerExec(POLL_MILLIS, () -> {});
        display.sleep();
      }
    }
    return fail("Timed out waiting for " + what);
  }

  /** Handles everything that has been posted to the UI thread so far. */
  public static void forEvents() {
    boolean[] reached = {false};
    Display.getCurrent().asyncExec(() -> reached[0] = true);
    until("posted events", () -> reached[0]);
  }
}
