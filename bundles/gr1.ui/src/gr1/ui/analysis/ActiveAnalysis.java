package gr1.ui.analysis;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Keeps a view told, on the UI thread, of the analysis of the active editor's file. */
public final class ActiveAnalysis {
  private final IWorkbenchPage page;
  private final Control owner;
  private final Display display;
  private final Consumer<Optional<Analysis>> view;
  private final AtomicBoolean pending = new AtomicBoolean();
  private Optional<Analysis> shown = Optional.empty();
  private boolean told;

  private ActiveAnalysis(IWorkbenchPage page, Control owner, Consumer<Optional<Analysis>> view) {
    this.page = page;
    this.owner = owner;
    this.display = owner.getDisplay();
    this.view = view;
  }

  /**
   * Calls the view soon, and after each change until the control is disposed. Changes in quick
   * succession give one call. The value is empty while no specification is in the active editor.
   */
  public static ActiveAnalysis follow(
      IWorkbenchPage page, Control owner, Consumer<Optional<Analysis>> view) {
    ActiveAnalysis active = new ActiveAnalysis(page, owner, view);
    Analyses.Listener analyses = file -> active.refreshSoon();
    IPartListener2 parts = active.new Parts();
    Analyses.addListener(analyses);
    page.addPartListener(parts);
    owner.addDisposeListener(
        event -> {
          Analyses.removeListener(analyses);
          page.removePartListener(parts);
        });
    active.refreshSoon();
    return active;
  }

  /** What the view was last told. */
  public Optional<Analysis> current() {
    return shown;
  }

  public Optional<IEditorPart> editor() {
    return Optional.ofNullable(page.getActiveEditor());
  }

  private void refreshSoon() {
    if (!display.isDisposed() && pending.compareAndSet(false, true)) {
      display.asyncExec(this::refresh);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equality would walk all of a specification's formulas.
  private void refresh() {
    pending.set(false);
    if (owner.isDisposed()) {
      return;
    }
    Optional<Analysis> now =
        editor().map(IEditorPart::getEditorInput).flatMap(SpecFile::of).map(Analyses::get);
    if (!told || now.orElse(null) != shown.orElse(null)) {
      told = true;
      shown = now;
      view.accept(now);
    }
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      refreshSoon();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      refreshSoon();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      refreshSoon();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      refreshSoon();
    }
  }
}
