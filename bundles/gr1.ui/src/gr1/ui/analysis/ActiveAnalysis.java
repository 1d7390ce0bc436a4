package gr1.ui.analysis;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.analysis.FileAnalysis;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Keeps a view told, on the UI thread, of the analysis of the active editor's file. */
public final class ActiveAnalysis {
  private final IWorkbenchPage page;

  private final Consumer<Optional<FileAnalysis>> view;
  private final Refresher refresher;
  private Optional<FileAnalysis> shown = Optional.empty();
  private boolean told;

  private ActiveAnalysis(
      IWorkbenchPage page, Control owner, Consumer<Optional<FileAnalysis>> view) {
    this.page = page;
    this.view = view;
    this.refresher = new Refresher(owner, this::refresh);
  }

  /**
   * Calls the view soon, and after each change until the control is disposed. Changes in quick
   * succession give one call. The value is empty while no specification is in the active editor.
   */
  public static ActiveAnalysis follow(
      IWorkbenchPage page, Control owner, Consumer<Optional<FileAnalysis>> view) {
    ActiveAnalysis active = new ActiveAnalysis(page, owner, view);
    IPartListener2 parts = active.new Parts();
    page.addPartListener(parts);
    owner.addDisposeListener(event -> page.removePartListener(parts));
    active.refresher.request();
    return active;
  }

  /** What the view was last told. */
  public Optional<FileAnalysis> current() {
    return shown;
  }

  public Optional<IEditorPart> editor() {
    return Optional.ofNullable(page.getActiveEditor());
  }

  @SuppressWarnings("ReferenceEquality") // Equality would walk all of a specification's formulas.
  private void refresh() {
    Optional<FileAnalysis> now =
        editor()
            .map(IEditorPart::getEditorInput)
            .flatMap(SpecFile::of)
            .map(SERVICE.analyses()::get);
    if (!told || now.orElse(null) != shown.orElse(null)) {
      told = true;
      shown = now;
      view.accept(now);
    }
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      refresher.request();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      refresher.request();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      refresher.request();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      refresher.request();
    }
  }
}
