package gr1.ui.counterstrategy;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows how the environment wins against the specification in the active editor. */
public final class CounterstrategyView extends ViewPart {

  private @Nullable GraphPresenter presenter;

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    GraphPresenter created =
        new GraphPresenter(parent, getViewSite(), () -> page.isPartVisible(this));
    presenter = created;
    IPartListener2 visibility =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            created.visibilityChanged();
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            created.visibilityChanged();
          }
        };
    page.addPartListener(visibility);
    parent.addDisposeListener(event -> page.removePartListener(visibility));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == Control.class && presenter != null
        ? type.cast(presenter.control())
        : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    if (presenter != null) {
      presenter.control().setFocus();
    }
  }
}
