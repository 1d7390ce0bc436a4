package gr1.ui.analysis;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.AnalysisStore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Runs a refresh on the UI thread after any analysis has changed, until a control is disposed. */
public final class Refresher {
  private final Control owner;

  private final Runnable refresh;
  private final AtomicBoolean pending = new AtomicBoolean();

  public Refresher(Control owner, Runnable refresh) {
    this.owner = owner;

    this.refresh = refresh;
    AnalysisStore.Listener listener = file -> request();
    SERVICE.analyses().addListener(listener);
    owner.addDisposeListener(event -> SERVICE.analyses().removeListener(listener));
  }

  /** Requests in quick succession give one refresh. */
  public void request() {
    if (pending.compareAndSet(false, true)) {
      later(owner, this::run);
    }
  }

  /** From any thread: runs the action on the UI thread, unless the widget is gone by then. */
  public static void later(Widget owner, Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }

  private void run() {
    pending.set(false);
    refresh.run();
  }
}
