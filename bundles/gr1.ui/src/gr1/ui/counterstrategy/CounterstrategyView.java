package gr1.ui.counterstrategy;

import gr1.ui.play.PresentedView;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;

/** Shows how the environment wins against the specification in the active editor. */
public final class CounterstrategyView extends PresentedView {
  @Override
  protected Presenter createPresenter(Composite parent, BooleanSupplier visible) {
    return new GraphPresenter(parent, getViewSite(), visible);
  }
}
