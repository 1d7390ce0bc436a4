package gr1.ui.repairs;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The repairs of the specification in the active editor. */
public final class RepairsView extends ViewPart {
  private @Nullable RepairsPanel panel;

  @Override
  public void createPartControl(Composite parent) {
    panel = new RepairsPanel(parent, getViewSite());
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }
}
