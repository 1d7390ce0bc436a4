package gr1.ui.repairs;

import gr1.core.repair.Repair;
import gr1.service.edit.Offer;
import gr1.service.edit.Preview;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.themes.ColorUtil;
import org.jspecify.annotations.Nullable;

/** The selected repair in words, and the edit that applying it would make. */
final class PreviewPane {
  private static final int MARGIN = 8;

  private final StyledText text;
  private @Nullable Repair shown;

  PreviewPane(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
    text.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
  }

  void show(Offer offer) {
    // Progress must not reset the user's scrolling or selection.
    if (!offer.repair().equals(shown)) {
      shown = offer.repair();
      describe(offer);
    }
  }

  private void describe(Offer offer) {
    text.setText(offer.repair().sentence() + "\n");
    StyleRange bold = new StyleRange();
    bold.fontStyle = SWT.BOLD;
    offer
        .repair()
        .flaw()
        .ifPresent(flaw -> append(flaw.title() + ". " + flaw.explanation() + "\n", bold));
    for (Preview.Line line : Preview.of(offer).lines()) {
      StyleRange code = new StyleRange();
      code.font = JFaceResources.getTextFont();
      text.append("\n");
      append(line.marked(), code);
      if (line.added()) {
        text.setLineBackground(text.getLineCount() - 1, 1, greenTint(text.getBackground()));
      }
    }
  }

  private void append(String words, StyleRange style) {
    style.start = text.getCharCount();
    style.length = words.length();
    text.append(words);
    text.setStyleRange(style);
  }

  /** Mixed from the background, so that it suits the light and the dark theme. */
  private static Color greenTint(Color background) {
    return new Color(ColorUtil.blend(background.getRGB(), new RGB(46, 160, 67), 78));
  }
}
