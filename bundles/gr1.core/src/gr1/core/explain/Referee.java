package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves for the environment in a duel, and holds the system to all of its guarantees. */
final class Referee {
  private final Encoding encoding;
  private final BddManager bdds;
  private final Counterstrategy strategy;
  private final StateGraph graph;
  private final List<Region> regions;
  private final Rules rules;

  Referee(Encoding encoding, Counterstrategy strategy, StateGraph graph, List<Region> regions) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.strategy = strategy;
    this.graph = graph;
    this.regions = regions;
    rules = new Rules(encoding, constraint -> true);
  }

  /**
   * The turn after another, or the first one.
   *
   * @param wishes values for outputs, each granted if it goes with those before it
   */
  Turn turn(@Nullable Turn last, List<Map.Entry<Variable, Long>> wishes) {
    Bdd move = strategy.firstInput().next();
    int mode = 0;
    if (last != null) {
      Bdd position = cube(last.values());
      Counterstrategy.Mode before = strategy.modes().get(last.mode());
      move = before.moves().and(position);
      mode = position.implies(before.advances()) ? strategy.following(last.mode()) : last.mode();
    }
    Bdd currentSlots = encoding.slots(variable -> true, false);
    Bdd answers = rules.answers(move, last == null).exists(currentSlots).current();
    if (answers.isFalse()) {
      return new Turn(
          mode,
          first(move.exists(currentSlots).current(), Variable::isInput),
          Map.of(),
          rules.conflict(move, last == null),
          deadEnd(last, move));
    }
    Map<Variable, Fact.Values> legal = new HashMap<>();
    for (Variable variable : encoding.specification().variables()) {
      if (!variable.isInput()) {
        legal.put(variable, Facts.values(encoding, answers, variable));
      }
    }
    for (Map.Entry<Variable, Long> wish : wishes) {
      Bdd granted = answers.and(encoding.is(wish.getKey(), false, wish.getValue()));
      answers = granted.isFalse() ? answers : granted;
    }
    Map<Variable, Long> values = first(answers, variable -> true);
    Optional<State> state =
        find(
            graph.states().stream().filter(s -> s.kind() != State.Kind.DEAD_END),
            mode,
            cube(values));
    return new Turn(mode, values, legal, List.of(), state);
  }

  /** There is none if it takes a guarantee outside the core to leave the system stuck. */
  private Optional<State> deadEnd(@Nullable Turn last, Bdd move) {
    Stream<State> ends = graph.states().stream().filter(s -> s.kind() == State.Kind.DEAD_END);
    return last == null ? ends.filter(State::initial).findFirst() : find(ends, last.mode(), move);
  }

  private Optional<State> find(Stream<State> states, int mode, Bdd point) {
    return states.filter(state -> regions.get(state.id()).in(mode).intersects(point)).findFirst();
  }

  private Map<Variable, Long> first(Bdd set, Predicate<Variable> chosen) {
    BitSet valuation = encoding.first(set);
    return encoding.specification().variables().stream()
        .filter(chosen)
        .collect(Collectors.toMap(v -> v, v -> encoding.layout().code(v, false, valuation)));
  }

  private Bdd cube(Map<Variable, Long> values) {
    return bdds.and(
        values.entrySet().stream().map(e -> encoding.is(e.getKey(), false, e.getValue())).toList());
  }
}
