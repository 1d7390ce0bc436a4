package gr1.ui.controller;

import gr1.ui.play.PresentedView;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;

/** Runs the controller of the specification in the active editor. */
public final class ControllerView extends PresentedView {
  @Override
  protected Presenter createPresenter(Composite parent, BooleanSupplier visible) {
    return new ControllerPresenter(parent, getViewSite(), visible);
  }
}
