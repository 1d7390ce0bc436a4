package gr1.export.picture;

import gr1.core.explain.graph.State;
import gr1.export.picture.Figure.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Says which symbol is which, in as many rows as it takes. */
public final class Legend {
  private static final double GAP = 16;
  private static final double SYMBOL = 32;
  private static final double ROW = 24;

  private final List<Figure> shapes = new ArrayList<>();
  private final double width;
  private Point next;

  private Legend(double top, double width) {
    this.width = width;
    this.next = new Point(GAP, top + 4);
  }

  public static Picture draw(double top, double width, boolean withForbidden) {
    return new Legend(top, width).draw(withForbidden);
  }

  private Picture draw(boolean withForbidden) {
    add("initial", box -> GraphSymbols.entry(across(box), GraphSymbols.MOVE));
    add("passing", box -> GraphSymbols.state(State.Kind.PASSING, box));
    add("loop", box -> GraphSymbols.state(State.Kind.LOOP, box));
    add("dead end", box -> GraphSymbols.state(State.Kind.DEAD_END, box));
    if (withForbidden) {
      add(
          "forbidden by the repair",
          box -> GraphSymbols.arrow(across(box), GraphSymbols.FORBIDDEN));
    }
    return new Picture(width, next.y() + ROW - 2, shapes);
  }

  private void add(String meaning, Function<Box, List<Figure>> symbol) {
    double needed = SYMBOL + 6 + Text.width(meaning);
    if (next.x() > GAP && next.x() + needed > width) {
      next = new Point(GAP, next.y() + ROW);
    }
    shapes.addAll(symbol.apply(new Box(next.x(), next.y(), SYMBOL, Text.ROW + 2)));
    shapes.add(new Text(next.plus(SYMBOL + 6, 1), meaning, ColorRole.TEXT, false));
    next = next.plus(needed + GAP, 0);
  }

  private static List<Point> across(Box box) {
    return List.of(box.centre().plus(-SYMBOL / 2 + 2, 0), box.centre().plus(SYMBOL / 2, 0));
  }
}
