package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.State;
import gr1.core.limit.Budget;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.Opponent;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.ValueSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves for the environment, and holds the user to all of the guarantees, not only the core. */
record CounterstrategyOpponent(Explanation explanation) implements Opponent {
  /** First those that the core reads, and inputs before outputs. */
  @Override
  public List<Variable> variables() {
    return explanation.specification().variables().stream()
        .filter(
            v -> v.origin() == Variable.Origin.DECLARED || v.origin() == Variable.Origin.MONITOR)
        .sorted(
            Comparator.comparing((Variable v) -> !explanation.cone().contains(v))
                .thenComparing(v -> !v.isInput()))
        .toList();
  }

  @Override
  public Turn turn(@Nullable Turn last, List<Map.Entry<Variable, Long>> picks, Budget budget) {
    try (Encoding encoding = explanation.open(budget)) {
      return turn(encoding, last, picks);
    }
  }

  private Turn turn(Encoding encoding, @Nullable Turn last, List<Map.Entry<Variable, Long>> picks) {
    Counterstrategy strategy = Counterstrategy.load(encoding.bdds(), explanation.sets().strategy());
    List<Region> regions = GraphRegions.regions(strategy, explanation.sets().states());
    Bdd move = strategy.firstInput().next();
    int mode = 0;
    if (last != null) {
      Bdd position = cube(encoding, last.values());
      Counterstrategy.Mode before = strategy.modes().get(last.mode());
      move = before.moves().and(position);
      mode = position.implies(before.advances()) ? strategy.following(last.mode()) : last.mode();
    }
    Bdd currentSlots = encoding.slots(variable -> true, false);
    LegalAnswers rules = new LegalAnswers(encoding, constraint -> true);
    Bdd answers = rules.answers(move, last == null).exists(currentSlots).current();
    if (answers.isFalse()) {
      // The graph has no state for this end if a guarantee outside the core causes it.
      OptionalInt end =
          last == null
              ? states(true).filter(id -> state(id).initial()).findFirst()
              : find(states(true), regions, last.mode(), move);
      Map<Variable, Long> inputs =
          first(encoding, move.exists(currentSlots).current(), Variable::isInput);
      return new Turn(mode, inputs, Map.of(), rules.conflict(move, last == null), end);
    }
    Map<Variable, ValueSet> legal = new HashMap<>();
    for (Variable variable : encoding.specification().variables()) {
      if (!variable.isInput()) {
        legal.put(variable, ValueSet.in(encoding, answers, variable));
      }
    }
    Map<Variable, Long> values =
        first(encoding, Simulation.granting(picks, encoding, answers), variable -> true);
    OptionalInt state = find(states(false), regions, mode, cube(encoding, values));
    return new Turn(mode, values, legal, List.of(), state);
  }

  @Override
  public String sentence(Simulation play) {
    String inputs =
        variables().stream()
            .filter(variable -> variable.isInput() && explanation.cone().contains(variable))
            .map(variable -> new Fact.Values(play.now().value(variable)).text())
            .collect(Collectors.joining(", "));
    String move = inputs.isEmpty() ? "has moved" : "sets " + inputs;
    boolean forced = play.choices().stream().allMatch(Simulation.Choice::isForced);
    String meaning =
        play.isOver()
            ? "It has won: " + State.noMove(play.now().conflict())
            : repetition(play.played())
                .orElse(forced ? "Your answer is forced." : "Pick the outputs.");
    return "Step " + play.turns().size() + ": the environment " + move + ". " + meaning;
  }

  private Optional<String> repetition(List<Turn> past) {
    for (int i = past.size() - 2; i >= 0; i--) {
      Turn last = past.get(past.size() - 1);
      if (last.mode() == past.get(i).mode() && last.values().equals(past.get(i).values())) {
        String repeat = "Step " + past.size() + " repeated step " + (i + 1);
        return last.state().stream()
            .mapToObj(this::state)
            .filter(state -> state.kind() == State.Kind.LOOP)
            .map(state -> repeat + ", and going on like this " + state.outcome() + ".")
            .findFirst();
      }
    }
    return Optional.empty();
  }

  private State state(int id) {
    return explanation.graph().states().get(id);
  }

  private IntStream states(boolean deadEnds) {
    return explanation.graph().states().stream()
        .filter(state -> (state.kind() == State.Kind.DEAD_END) == deadEnds)
        .mapToInt(State::id);
  }

  private static OptionalInt find(IntStream ids, List<Region> regions, int mode, Bdd point) {
    return ids.filter(id -> regions.get(id).in(mode).intersects(point)).findFirst();
  }

  private static Map<Variable, Long> first(Encoding encoding, Bdd set, Predicate<Variable> chosen) {
    BitSet valuation = encoding.first(set);
    return encoding.specification().variables().stream()
        .filter(chosen)
        .collect(Collectors.toMap(v -> v, v -> encoding.layout().code(v, false, valuation)));
  }

  private static Bdd cube(Encoding encoding, Map<Variable, Long> values) {
    return encoding
        .bdds()
        .and(
            values.entrySet().stream()
                .map(e -> encoding.is(e.getKey(), false, e.getValue()))
                .toList());
  }
}
