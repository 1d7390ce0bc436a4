package gr1.export.picture;

/** An upright rectangle. */
public record Box(double x, double y, double width, double height) {
  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public boolean contains(Point point) {
    return x <= point.x() && point.x() <= x + width && y <= point.y() && point.y() <= y + height;
  }

  Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }
}
