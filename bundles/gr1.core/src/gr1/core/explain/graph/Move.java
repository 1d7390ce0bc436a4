package gr1.core.explain.graph;

import java.util.List;

/**
 * A step that some play takes from one state to another.
 *
 * @param when what holds as the step leaves, beyond what its state says
 */
public record Move(int from, int to, List<Fact> when) {
  public Move {
    when = List.copyOf(when);
  }
}
