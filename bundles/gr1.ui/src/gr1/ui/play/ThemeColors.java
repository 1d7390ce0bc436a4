package gr1.ui.play;

import gr1.export.picture.ColorRole;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of pictures, for widgets. */
public final class ThemeColors {
  private ThemeColors() {}

  /** Whether the theme that has styled a control is a dark one. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  public static Color of(ColorRole role, boolean dark) {
    int rgb = role.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
