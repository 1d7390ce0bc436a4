package gr1.export.picture;

/** A place in a picture, from its top left corner. */
public record Point(double x, double y) {
  Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at a distance from here on the way to another. */
  Point towards(Point other, double length) {
    double share = length / Math.max(distance(other), 1e-9);
    return plus((other.x - x) * share, (other.y - y) * share);
  }
}
