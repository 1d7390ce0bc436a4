package gr1.export.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a picture as SVG, with no script, style sheet or link in it. */
public final class SvgFormat {
  /** SVG places a text by its baseline, which lies this far below the top of a row. */
  private static final double BASELINE = 12;

  private SvgFormat() {}

  public static String write(Picture picture) {
    String width = number(Math.ceil(picture.width()));
    String height = number(Math.ceil(picture.height()));
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="12" \
        stroke-linejoin="round" xml:space="preserve">
        <title>Counterstrategy</title>
        <rect width="%1$s" height="%2$s" fill="%3$s"/>
        %4$s
        </svg>
        """
        .formatted(
            width,
            height,
            ColorRole.PAPER.hex(),
            picture.shapes().stream().map(SvgFormat::element).collect(Collectors.joining("\n")));
  }

  private static String element(Figure shape) {
    if (shape instanceof Figure.Polygon polygon) {
      return "<polygon points=\"%s\" fill=\"%s\" %s/>"
          .formatted(points(polygon.corners()), polygon.fill().hex(), stroke(polygon.pen()));
    } else if (shape instanceof Figure.Polyline line) {
      return "<polyline points=\"%s\" fill=\"none\" %s/>"
          .formatted(points(line.points()), stroke(line.pen()));
    }
    Figure.Text text = (Figure.Text) shape;
    return "<text x=\"%s\" y=\"%s\" fill=\"%s\"%s>%s</text>"
        .formatted(
            number(text.topLeft().x()),
            number(text.topLeft().y() + BASELINE),
            text.color().hex(),
            text.bold() ? " font-weight=\"bold\"" : "",
            escape(text.text()));
  }

  private static String stroke(Figure.Pen pen) {
    return "stroke=\"%s\" stroke-width=\"%s\"%s"
        .formatted(
            pen.color().hex(),
            number(pen.width()),
            pen.dashed() ? " stroke-dasharray=\"5 3\"" : "");
  }

  private static String points(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(1, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Also of all beyond ASCII, so that the document survives any encoding of a terminal. */
  private static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '&' -> "&amp;";
                  case '<' -> "&lt;";
                  case '>' -> "&gt;";
                  default -> c < 0x7f ? Character.toString(c) : "&#" + c + ";";
                })
        .collect(Collectors.joining());
  }
}
