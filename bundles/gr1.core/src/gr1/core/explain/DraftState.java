package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.explain.graph.State;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A state of the graph while it is being made. */
final class DraftState {
  /** Its positions; for a dead end, the moves that lead to it. */
  Region region;

  /** Its valuations, whatever the mode; for a dead end, of the inputs alone. */
  Bdd values;

  State.Kind kind;
  List<Statement> failing = List.of();
  Phase.@Nullable Goal starved;
  int steps = 1;
  boolean initial;

  /** How many states it counts for if it is cut off. */
  int weight = 1;

  /** The variables that make a difference here. */
  final Set<Variable> mattering = new HashSet<>();

  /** The environment's moves that may lead to each successor. */
  final Map<DraftState, Bdd> next = new LinkedHashMap<>();

  DraftState(State.Kind kind, Region region, Bdd values) {
    this.kind = kind;
    this.region = region;
    this.values = values;
  }
}
