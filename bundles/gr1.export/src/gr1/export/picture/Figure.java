package gr1.export.picture;

import java.util.List;

/** What pictures are made of. SVG and the workbench draw the same shapes. */
public sealed interface Figure {
  /** How a line is drawn. */
  record Pen(ColorRole color, double width, boolean dashed) {}

  /** A filled polygon with a border. */
  record Polygon(List<Point> corners, ColorRole fill, Pen pen) implements Figure {}

  /** Straight lines through some points. */
  record Polyline(List<Point> points, Pen pen) implements Figure {}

  /** One line in a font of fixed width, so that a layout needs no font to measure it. */
  record Text(Point topLeft, String text, ColorRole color, boolean bold) implements Figure {
    // The size of a character in the usual 12-pixel fonts of fixed width.
    public static final double COLUMN = 7.25;
    public static final double ROW = 16;

    /** East Asian characters, from U+2E80 on, take two columns. */
    public static double width(String text) {
      return COLUMN * text.codePoints().map(c -> c >= 0x2e80 ? 2 : 1).sum();
    }
  }
}
