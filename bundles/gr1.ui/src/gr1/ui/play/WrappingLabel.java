package gr1.ui.play;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A wrapping line of plain text in a grid, which takes no room while it is empty. */
public final class WrappingLabel {
  private final Label label;

  public WrappingLabel(Composite parent) {
    label = new Label(parent, SWT.WRAP);
    say("");
  }

  public void say(String text) {
    // Without a word joiner, all but Windows may end a line between a "!" and what it negates.
    String joined = Util.isWindows() ? text : text.replace("!", "!\u2060");
    label.setText(LegacyActionTools.escapeMnemonics(joined));
    label.setVisible(!text.isEmpty());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .exclude(text.isEmpty())
        .applyTo(label);
    label.requestLayout();
  }
}
