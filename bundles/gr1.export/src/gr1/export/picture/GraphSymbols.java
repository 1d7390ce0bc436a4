package gr1.export.picture;

import gr1.core.explain.graph.State;
import gr1.export.picture.Figure.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The shape of each part of a graph. Each differs from the others by more than its colour. */
final class GraphSymbols {
  /** Between a state's border and its caption. */
  static final double PADDING = 10;

  static final Pen MOVE = new Pen(ColorRole.LINE, 1.3, false);
  static final Pen LOOP = new Pen(ColorRole.LOOP, 2.6, false);
  static final Pen FORBIDDEN = new Pen(ColorRole.FORBIDDEN, 2.6, true);

  private static final double HEAD = 9;

  private GraphSymbols() {}

  static List<Figure> state(State.Kind kind, Box box) {
    ColorRole fill = ColorRole.fillOf(kind);
    Pen pen =
        new Pen(
            ColorRole.of(kind),
            kind == State.Kind.DEAD_END ? 2.4 : 1.3,
            kind == State.Kind.CUT_OFF);
    double corner = Math.min(PADDING, box.height() / 3.5);
    Figure border =
        new Figure.Polygon(outline(box, corner, kind == State.Kind.DEAD_END ? 1 : 5), fill, pen);
    return kind == State.Kind.LOOP
        ? List.of(border, new Figure.Polygon(outline(box.grown(-3), corner - 3, 5), fill, pen))
        : List.of(border);
  }

  static Figure selection(Box box) {
    return new Figure.Polygon(
        outline(box.grown(5), PADDING + 4, 5),
        ColorRole.PAPER,
        new Pen(ColorRole.SELECTION, 3, false));
  }

  /** An arrow that starts at a dot. */
  static List<Figure> entry(List<Point> points, Pen pen) {
    Point start = points.get(0);
    List<Figure> shapes = new ArrayList<>(arrow(points, pen));
    Box dot = new Box(start.x(), start.y(), 0, 0).grown(4);
    shapes.add(new Figure.Polygon(outline(dot, 4, 5), pen.color(), new Pen(pen.color(), 1, false)));
    return shapes;
  }

  /** An arrow, which is crossed out if its pen is {@link #FORBIDDEN}. */
  static List<Figure> arrow(List<Point> points, Pen pen) {
    int last = points.size() - 1;
    Point tip = points.get(last);
    Point base = tip.towards(points.get(last - 1), HEAD);
    double dx = (tip.y() - base.y()) / 2;
    double dy = (base.x() - tip.x()) / 2;
    List<Point> shaft = new ArrayList<>(points.subList(0, last));
    shaft.add(base);
    List<Figure> shapes = new ArrayList<>();
    shapes.add(new Figure.Polyline(shaft, pen));
    shapes.add(
        new Figure.Polygon(
            List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)),
            pen.color(),
            new Pen(pen.color(), 1, false)));
    if (pen.equals(FORBIDDEN)) {
      Point at = middle(shaft);
      Pen solid = new Pen(pen.color(), pen.width(), false);
      shapes.add(new Figure.Polyline(List.of(at.plus(-6, -6), at.plus(6, 6)), solid));
      shapes.add(new Figure.Polyline(List.of(at.plus(-6, 6), at.plus(6, -6)), solid));
    }
    return shapes;
  }

  private static Point middle(List<Point> points) {
    double left =
        IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
                .sum()
            / 2;
    int i = 0;
    while (i + 2 < points.size() && left > points.get(i).distance(points.get(i + 1))) {
      left -= points.get(i).distance(points.get(i + 1));
      i++;
    }
    return points.get(i).towards(points.get(i + 1), left);
  }

  /** A box whose corners are cut by some segments each: one makes an octagon, five look round. */
  private static List<Point> outline(Box box, double radius, int segments) {
    Box inner = box.grown(-radius);
    List<Point> corners = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      Point centre =
          new Point(
              inner.x() + (quarter == 0 || quarter == 3 ? inner.width() : 0),
              inner.y() + (quarter < 2 ? inner.height() : 0));
      for (int i = 0; i <= segments; i++) {
        double angle = (quarter + (double) i / segments) * Math.PI / 2;
        corners.add(centre.plus(radius * Math.cos(angle), radius * Math.sin(angle)));
      }
    }
    return corners;
  }
}
