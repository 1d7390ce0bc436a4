package gr1.ui.counterstrategy;

import gr1.export.picture.ColorRole;
import gr1.export.picture.Figure;
import gr1.export.picture.Picture;
import gr1.export.picture.Point;
import gr1.export.picture.Viewport;
import gr1.ui.play.ThemeColors;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/** Draws pictures with SWT. Only vectors are used, so they are sharp at any scale. */
record Painter(GC gc, boolean dark) {
  private static final float[] DASHES = {5, 3};
  private static final String RULER = "0".repeat(50);

  /** A painter in the colours of the theme that has styled a control. */
  static Painter themed(GC gc, Control control) {
    return new Painter(gc, ThemeColors.isDark(control));
  }

  void clear(int width, int height) {
    gc.setBackground(color(ColorRole.PAPER));
    gc.fillRectangle(0, 0, width, height);
  }

  void paint(Picture picture, Viewport viewport) {
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFont(font(false));
    double textScale = RULER.length() * Figure.Text.COLUMN / gc.stringExtent(RULER).x;
    double textTop = (Figure.Text.ROW - textScale * gc.stringExtent(RULER).y) / 2;
    for (Figure shape : picture.shapes()) {
      if (shape instanceof Figure.Text text) {
        Point at = viewport.toScreen(new Point(text.topLeft().x(), text.topLeft().y() + textTop));
        transform(new Viewport(viewport.zoom() * textScale, at.x(), at.y()));
        gc.setFont(font(text.bold()));
        gc.setForeground(color(text.color()));
        gc.drawString(text.text(), 0, 0, true);
      } else {
        transform(viewport);
        trace(shape);
      }
    }
    gc.setTransform(null);
  }

  private void trace(Figure shape) {
    Path path = new Path(gc.getDevice());
    try {
      if (shape instanceof Figure.Polygon polygon) {
        connect(path, polygon.corners());
        path.close();
        gc.setBackground(color(polygon.fill()));
        gc.fillPath(path);
        stroke(path, polygon.pen());
      } else if (shape instanceof Figure.Polyline line) {
        connect(path, line.points());
        stroke(path, line.pen());
      }
    } finally {
      path.dispose();
    }
  }

  private static void connect(Path path, List<Point> points) {
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
  }

  private void stroke(Path path, Figure.Pen pen) {
    LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (pen.dashed()) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = DASHES.clone();
    }
    gc.setLineAttributes(line);
    gc.setForeground(color(pen.color()));
    gc.drawPath(path);
  }

  private void transform(Viewport viewport) {
    float zoom = (float) viewport.zoom();
    Transform transform =
        new Transform(gc.getDevice(), zoom, 0, 0, zoom, (float) viewport.x(), (float) viewport.y());
    gc.setTransform(transform);
    transform.dispose();
  }

  private static Font font(boolean bold) {
    return bold
        ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
        : JFaceResources.getTextFont();
  }

  private Color color(ColorRole color) {
    return ThemeColors.of(color, dark);
  }
}
