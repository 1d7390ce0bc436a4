package gr1.ui.counterstrategy;

import gr1.export.picture.Layout;
import gr1.export.picture.Viewport;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** A canvas's scroll bars, which span the picture and the window together. */
final class ScrollBars {
  private static final int STEP = 20;

  private final Canvas canvas;
  private int left;
  private int top;

  ScrollBars(Canvas canvas, BiConsumer<Integer, Integer> pan) {
    this.canvas = canvas;
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    across.addListener(SWT.Selection, event -> pan.accept(left - across.getSelection(), 0));
    down.addListener(SWT.Selection, event -> pan.accept(0, top - down.getSelection()));
  }

  void update(Layout layout, Viewport viewport) {
    double zoom = viewport.zoom();
    left =
        update(
            canvas.getHorizontalBar(),
            viewport.x(),
            zoom * layout.width(),
            canvas.getClientArea().width);
    top =
        update(
            canvas.getVerticalBar(),
            viewport.y(),
            zoom * layout.height(),
            canvas.getClientArea().height);
  }

  private static int update(ScrollBar bar, double start, double length, int window) {
    int before = (int) Math.max(0, -start);
    int after = (int) Math.max(0, start + length - window);
    bar.setValues(
        before, 0, before + window + after, Math.max(window, 1), STEP, Math.max(window, 1));
    bar.setEnabled(before + after > 0);
    return before;
  }
}
