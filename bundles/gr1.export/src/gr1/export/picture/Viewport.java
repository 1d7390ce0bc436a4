package gr1.export.picture;

/** How a picture sits in a window: its zoom, and where its top left corner is. */
public record Viewport(double zoom, double x, double y) {
  public static final Viewport IDENTITY = new Viewport(1, 0, 0);

  // Zooms. Labels are hard to read below READABLE, and a small graph looks odd past LARGEST_FIT.
  private static final double SMALLEST = 0.05;
  private static final double READABLE = 0.7;
  private static final double LARGEST_FIT = 1.25;
  private static final double LARGEST = 6;
  // Pixels: room for a selection's border, and enough of the graph to drag it back by.
  private static final double MARGIN = 8;
  private static final double ALWAYS_IN_SIGHT = 48;

  /** All of the graph, in the middle of the window. */
  public static Viewport fitting(Layout layout, Box window) {
    double zoom = Math.min(window.width() / layout.width(), window.height() / layout.height());
    return centred(layout, window, clamp(zoom, SMALLEST, LARGEST_FIT));
  }

  /** All of the graph if it can be read at that size, and otherwise its start. */
  public static Viewport opening(Layout layout, Box window) {
    Viewport whole = fitting(layout, window);
    return whole.zoom() >= READABLE
        ? whole
        : centred(layout, window, READABLE).revealing(layout.boxes().get(0).grown(40), window);
  }

  private static Viewport centred(Layout layout, Box window, double zoom) {
    return new Viewport(
        zoom,
        (window.width() - zoom * layout.width()) / 2,
        (window.height() - zoom * layout.height()) / 2);
  }

  public Point toScreen(Point point) {
    return new Point(x + zoom * point.x(), y + zoom * point.y());
  }

  public Point toPicture(Point point) {
    return new Point((point.x() - x) / zoom, (point.y() - y) / zoom);
  }

  public Viewport panned(double dx, double dy) {
    return new Viewport(zoom, x + dx, y + dy);
  }

  /** Zooms while what is at a point of the window stays there. */
  public Viewport zoomed(double factor, Point fixed) {
    double next = clamp(zoom * factor, SMALLEST, LARGEST);
    Point anchor = toPicture(fixed);
    return new Viewport(next, fixed.x() - next * anchor.x(), fixed.y() - next * anchor.y());
  }

  /** Pans as little as it takes to show a box, or its top left corner if it is too large. */
  public Viewport revealing(Box box, Box window) {
    Box wanted = box.grown(MARGIN);
    return new Viewport(
        zoom,
        clamp(x, -zoom * wanted.x(), window.width() - zoom * (wanted.x() + wanted.width())),
        clamp(y, -zoom * wanted.y(), window.height() - zoom * (wanted.y() + wanted.height())));
  }

  /** Stops the graph from leaving the window altogether. */
  public Viewport keepingInSight(Layout layout, Box window) {
    return new Viewport(
        zoom,
        clamp(x, ALWAYS_IN_SIGHT - zoom * layout.width(), window.width() - ALWAYS_IN_SIGHT),
        clamp(y, ALWAYS_IN_SIGHT - zoom * layout.height(), window.height() - ALWAYS_IN_SIGHT));
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(value, high));
  }
}
