package gr1.export.picture;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Statement;
import gr1.export.picture.Figure.Pen;
import gr1.export.picture.Figure.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Turns a layout into shapes. */
public final class Pictures {
  private static final double MARGIN = 16;
  // Room for the legend below a narrow graph.
  private static final double PAGE_WIDTH = 560;

  private Pictures() {}

  /** The graph alone, with a state selected and with what a repair forbids crossed out. */
  public static Picture graph(Layout layout, OptionalInt selected, Forbidden forbidden) {
    StateGraph graph = layout.graph();
    List<Figure> shapes = new ArrayList<>();
    selected.ifPresent(id -> shapes.add(GraphSymbols.selection(layout.boxes().get(id))));
    for (State state : graph.states()) {
      Box box = layout.boxes().get(state.id());
      shapes.addAll(GraphSymbols.state(state.kind(), box));
      Point corner = new Point(box.x() + GraphSymbols.PADDING, box.y() + GraphSymbols.PADDING);
      shapes.addAll(text(corner, Captions.of(state)));
    }
    for (Layout.Entry entry : layout.entries()) {
      Pen pen =
          forbidden.starts().contains(entry.state()) ? GraphSymbols.FORBIDDEN : GraphSymbols.MOVE;
      shapes.addAll(GraphSymbols.entry(entry.points(), pen));
    }
    for (Layout.Route route : layout.routes()) {
      Pen plain = graph.isInLoop(route.move()) ? GraphSymbols.LOOP : GraphSymbols.MOVE;
      Pen pen = forbidden.covers(route.move()) ? GraphSymbols.FORBIDDEN : plain;
      shapes.addAll(GraphSymbols.arrow(route.points(), pen));
      shapes.addAll(text(route.caption(), Captions.of(route.move())));
    }
    return new Picture(layout.width(), layout.height(), shapes);
  }

  /** A page that stands by itself: the graph, its legend and the guarantees that it names. */
  public static Picture page(Layout layout, Forbidden forbidden) {
    StateGraph graph = layout.graph();
    List<Captions.Line> notes = new ArrayList<>();
    if (graph.omitted() > 0) {
      notes.add(new Captions.Line(graph.cutOffNotice(), ColorRole.DEAD_END, true));
    }
    notes.add(
        new Captions.Line(Captions.printable(TextFormat.heading(graph)), ColorRole.TEXT, true));
    for (Statement statement : graph.core()) {
      notes.addAll(Captions.of(statement));
    }
    double width = Math.max(layout.width(), PAGE_WIDTH);
    for (Captions.Line note : notes) {
      width = Math.max(width, Text.width(note.text()) + 2 * MARGIN);
    }
    Picture legend = Legend.draw(layout.height(), width, !forbidden.equals(Forbidden.NOTHING));
    List<Figure> shapes = new ArrayList<>(graph(layout, OptionalInt.empty(), forbidden).shapes());
    shapes.addAll(legend.shapes());
    shapes.addAll(text(new Point(MARGIN, legend.height() + MARGIN / 2), notes));
    return new Picture(width, legend.height() + notes.size() * Text.ROW + 1.5 * MARGIN, shapes);
  }

  private static List<Figure> text(Point corner, List<Captions.Line> lines) {
    List<Figure> shapes = new ArrayList<>();
    for (Captions.Line line : lines) {
      shapes.add(
          new Text(
              corner.plus(0, shapes.size() * Text.ROW), line.text(), line.color(), line.bold()));
    }
    return shapes;
  }
}
