package gr1.ui.conflicts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * The diagnosis of the specification in the active editor. It is made only while this is in sight.
 */
public final class ConflictsView extends ViewPart {
  private @Nullable ConflictsPanel panel;

  @Override
  public void createPartControl(Composite parent) {
    panel = new ConflictsPanel(parent, this);
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }
}
