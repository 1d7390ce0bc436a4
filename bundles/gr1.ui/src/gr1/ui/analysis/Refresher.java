package gr1.ui.analysis;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.AnalysisStore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Runs a refresh on the UI thread after any analysis has changed, until a control is disposed. */
public final class Refresher {
  private final Control owner;
  private final Display display;
  private final Runnable refresh;
  private final AtomicBoolean pending = new AtomicBoolean();

  public Refresher(Control owner, Runnable refresh) {
    this.owner = owner;
    this.display = owner.getDisplay();
    this.refresh = refresh;
    AnalysisStore.Listener listener = file -> request();
    SERVICE.analyses().addListener(listener);
    owner.addDisposeListener(event -> SERVICE.analyses().removeListener(listener));
  }

  /** Requests in quick succession give one refresh. */
  public void request() {
    if (!display.isDisposed() && pending.compareAndSet(false, true)) {
      display.asyncExec(this::run);
    }
  }

  private void run() {
    pending.set(false);
    if (!owner.isDisposed()) {
      refresh.run();
    }
  }
}
