package gr1.export.picture;

import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.StateGraph;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.elk.core.options.Direction;

/**
 * Where the parts of a graph go.
 *
 * @param boxes one for each state, by id
 * @param routes one for each move
 * @param entries one for each initial state
 */
public record Layout(
    StateGraph graph,
    double width,
    double height,
    List<Box> boxes,
    List<Route> routes,
    List<Entry> entries) {
  /** The line of a move and the place of its caption. */
  public record Route(Move move, List<Point> points, Point caption) {}

  /** The line that leads into an initial state. */
  public record Entry(int state, List<Point> points) {}

  /** Lays a graph out downwards or to the right, whichever fills paper of this shape better. */
  public static Layout of(StateGraph graph, double widthPerHeight) {
    Layout down = LayeredLayout.layOut(graph, Direction.DOWN);
    Layout right = LayeredLayout.layOut(graph, Direction.RIGHT);
    return down.heightNeeded(widthPerHeight) <= right.heightNeeded(widthPerHeight) ? down : right;
  }

  private double heightNeeded(double widthPerHeight) {
    return Math.max(height, width / widthPerHeight);
  }

  public OptionalInt stateAt(Point point) {
    return IntStream.range(0, boxes.size()).filter(i -> boxes.get(i).contains(point)).findFirst();
  }

  /** The nearest state in a direction, such as (1, 0) for the right; the same one if none is. */
  public int neighbour(int state, int dx, int dy) {
    Point from = boxes.get(state).centre();
    record Candidate(int state, double ahead, double aside) {}
    return IntStream.range(0, boxes.size())
        .mapToObj(
            i -> {
              Point way = boxes.get(i).centre().plus(-from.x(), -from.y());
              return new Candidate(
                  i, way.x() * dx + way.y() * dy, Math.abs(way.x() * dy + way.y() * dx));
            })
        .filter(candidate -> candidate.ahead() > 1)
        // Distance to the side counts more, so that a state in line wins over a nearer one.
        .min(Comparator.comparingDouble(candidate -> candidate.ahead() + 3 * candidate.aside()))
        .map(Candidate::state)
        .orElse(state);
  }
}
