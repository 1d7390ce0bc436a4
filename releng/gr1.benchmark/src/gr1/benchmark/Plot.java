package gr1.benchmark;

import java.util.List;

/** A log-log scatter plot of our time against a baseline, as SVG. */
final class Plot {
  record Point(double baseline, double own) {}

  private static final int MARGIN = 60;
  private static final int DECADE = 90;
  private static final int DECADES = 5;
  private static final int SIDE = DECADE * DECADES;
  private static final List<String> TICKS =
      List.of("1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s");

  private Plot() {}

  static String of(List<Point> points) {
    StringBuilder svg = new StringBuilder();
    int size = SIDE + MARGIN + 30;
    svg.append(
        ("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
                + " font-size='12'>%n<rect width='100%%' height='100%%' fill='white'/>%n")
            .formatted(size, size));
    for (int decade = 0; decade <= DECADES; decade++) {
      double millis = Math.pow(10, decade);
      svg.append(line(millis, 1, millis, 1e5, "#ddd")).append(line(1, millis, 1e5, millis, "#ddd"));
      svg.append(text(x(millis), y(1) + 18, "middle", TICKS.get(decade)));
      svg.append(text(x(1) - 6, y(millis) + 4, "end", TICKS.get(decade)));
    }
    svg.append(line(1, 1, 1e5, 1e5, "#555")).append(text(x(5), y(12), "end", "equal"));
    svg.append(line(10, 1, 1e5, 1e4, "#aaa")).append(text(x(2e4), y(1e3), "start", "10× as fast"));
    svg.append(text(x(300), y(1) + 42, "middle", "Spectra with CUDD, as recorded"));
    svg.append(text(x(1.2), y(5e4), "start", "gr1, time to the verdict"));
    for (Point point : points) {
      svg.append(
          "<circle cx='%.1f' cy='%.1f' r='3.5' fill='#1f6fb5' fill-opacity='0.6'/>%n"
              .formatted(x(point.baseline()), y(point.own())));
    }
    return svg.append("</svg>\n").toString();
  }

  private static double x(double millis) {
    return MARGIN + DECADE * Math.log10(Math.max(1, millis));
  }

  private static double y(double millis) {
    return 20 + SIDE - DECADE * Math.log10(Math.max(1, millis));
  }

  private static String line(double x1, double y1, double x2, double y2, String colour) {
    return "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s'/>%n"
        .formatted(x(x1), y(y1), x(x2), y(y2), colour);
  }

  private static String text(double x, double y, String anchor, String words) {
    return "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>%n".formatted(x, y, anchor, words);
  }
}
