package gr1.ui.play;

import gr1.ui.analysis.Refresher;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view whose content computes only while it is visible. */
public abstract class PresentedView extends ViewPart {
  /** The view's content, and what keeps it up to date. */
  public interface Presenter {
    Control control();

    /** Called when the view may have been shown or hidden. */
    void refresh();
  }

  private @Nullable Presenter presenter;

  protected abstract Presenter createPresenter(Composite parent, BooleanSupplier visible);

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    Presenter created = createPresenter(parent, () -> page.isPartVisible(this));
    presenter = created;
    // The page knows which parts are visible only after it has called its listeners.
    IPartListener2 visibility =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            Refresher.later(created.control(), created::refresh);
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            partVisible(part);
          }
        };
    page.addPartListener(visibility);
    parent.addDisposeListener(event -> page.removePartListener(visibility));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == Control.class && presenter != null) {
      return type.cast(presenter.control());
    }
    return type.isInstance(presenter) ? type.cast(presenter) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    if (presenter != null) {
      presenter.control().setFocus();
    }
  }
}
