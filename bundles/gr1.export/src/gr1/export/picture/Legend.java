package gr1.export.picture;

import gr1.core.explain.State;
import gr1.export.picture.Shape.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Says which symbol is which, in as many rows as it takes. */
final class Legend {
  private static final double GAP = 16;
  private static final double SYMBOL = 32;
  private static final double ROW = 24;

  private final List<Shape> shapes = new ArrayList<>();
  private final double width;
  private Point next;

  Legend(double top, double width) {
    this.width = width;
    this.next = new Point(GAP, top + 4);
  }

  Picture draw(boolean withForbidden) {
    add("initial", box -> Symbols.entry(across(box), Symbols.MOVE));
    add("passing", box -> Symbols.state(State.Kind.PASSING, box));
    add("loop", box -> Symbols.state(State.Kind.LOOP, box));
    add("dead end", box -> Symbols.state(State.Kind.DEAD_END, box));
    if (withForbidden) {
      add("forbidden by the repair", box -> Symbols.arrow(across(box), Symbols.FORBIDDEN));
    }
    return new Picture(width, next.y() + ROW - 2, shapes);
  }

  private void add(String meaning, Function<Box, List<Shape>> symbol) {
    double needed = SYMBOL + 6 + Text.width(meaning);
    if (next.x() > GAP && next.x() + needed > width) {
      next = new Point(GAP, next.y() + ROW);
    }
    shapes.addAll(symbol.apply(new Box(next.x(), next.y(), SYMBOL, Text.ROW + 2)));
    shapes.add(new Text(next.plus(SYMBOL + 6, 1), meaning, Ink.TEXT, false));
    next = next.plus(needed + GAP, 0);
  }

  private static List<Point> across(Box box) {
    return List.of(box.centre().plus(-SYMBOL / 2 + 2, 0), box.centre().plus(SYMBOL / 2, 0));
  }
}
