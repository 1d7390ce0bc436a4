package gr1.ui.counterstrategy;

import gr1.export.picture.Legend;
import gr1.export.picture.Picture;
import gr1.export.picture.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The legend, which stays in place while the graph moves. */
public final class LegendCanvas extends Canvas {
  private boolean withForbidden;

  LegendCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(
        SWT.Paint,
        event -> {
          Painter painter = Painter.themed(event.gc, parent);
          painter.clear(getSize().x, getSize().y);
          painter.paint(picture(), Viewport.IDENTITY);
        });
  }

  public Picture picture() {
    return Legend.draw(0, getSize().x, withForbidden);
  }

  void showForbidden(boolean show) {
    withForbidden = show;
    requestLayout();
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? getParent().getSize().x : widthHint;
    return new Point(width, (int) Legend.draw(0, width, withForbidden).height() + 2);
  }
}
