package gr1.ui.editor;

import gr1.lang.ide.Style;
import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The look of each style, from Colors and Fonts. */
final class Palette {
  static final String PREFIX = "gr1.ui.colour.";

  private Palette() {}

  static StyleRange range(Style style, int offset, int length) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    Color colour = colours.get(PREFIX + style.name().toLowerCase(Locale.ROOT));
    return new StyleRange(offset, length, colour, null, font(style));
  }

  /** Inputs differ from outputs by more than colour. */
  private static int font(Style style) {
    return switch (style) {
      case KEYWORD, TEMPORAL -> SWT.BOLD;
      case INPUT -> SWT.ITALIC;
      default -> SWT.NORMAL;
    };
  }
}
