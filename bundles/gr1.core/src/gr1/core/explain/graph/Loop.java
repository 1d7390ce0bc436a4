package gr1.core.explain.graph;

import gr1.core.spec.Statement;
import java.util.List;

/** States among which a play may stay for ever. If it does, it breaks the starved guarantee. */
public record Loop(List<Integer> states, Statement starved) {
  public Loop {
    states = List.copyOf(states);
  }

  public boolean contains(Move move) {
    return states.contains(move.from()) && states.contains(move.to());
  }
}
