package gr1.ui.repairs;

import gr1.service.edit.Offer;
import gr1.service.edit.Preview;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.themes.ColorUtil;

/** The selected offer in words, and the edit that applying it would make. */
final class PreviewPane {
  private static final int MARGIN = 8;
  private static final RGB GREEN = new RGB(46, 160, 67);
  private static final RGB RED = new RGB(248, 81, 73);

  private final StyledText text;
  private List<Object> shown = List.of();

  PreviewPane(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
    text.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
  }

  void show(Offer offer) {
    // Progress must not reset the user's scrolling or selection.
    List<Object> content = List.of(offer.sentence(), offer.flaw(), Preview.of(offer));
    if (!content.equals(shown)) {
      shown = content;
      describe(offer);
    }
  }

  /** The pane is low, so the changed lines come first, and without their neighbours. */
  private void describe(Offer offer) {
    text.setText("");
    for (Preview.Line line : Preview.of(offer).lines()) {
      if (line.kind() != Preview.Kind.KEPT) {
        StyleRange code = new StyleRange();
        code.font = JFaceResources.getTextFont();
        append(line.marked() + "\n", code);
        text.setLineBackground(
            text.getLineCount() - 2, 1, tint(line.kind() == Preview.Kind.ADDED ? GREEN : RED));
      }
    }
    StyleRange bold = new StyleRange();
    bold.fontStyle = SWT.BOLD;
    offer.flaw().ifPresent(flaw -> append(flaw.title() + ". " + flaw.explanation() + "\n", bold));
    text.append(offer.sentence());
  }

  private void append(String words, StyleRange style) {
    style.start = text.getCharCount();
    style.length = words.length();
    text.append(words);
    text.setStyleRange(style);
  }

  /** Mixed from the background, so that it suits the light and the dark theme. */
  private Color tint(RGB colour) {
    return new Color(ColorUtil.blend(text.getBackground().getRGB(), colour, 78));
  }
}
