package gr1.lang.tests.language;

import gr1.lang.tests.language.RandomSpecification.Declared;
import gr1.lang.tests.language.RandomSpecification.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A naive solver that shares nothing with the product. A state is a whole history; two are merged
 * when they end in the same values and agree on every past formula.
 */
final class HistoryGame {
  private final RandomSpecification specification;
  private final List<Formula> past;
  private final List<List<Map<String, Integer>>> histories = new ArrayList<>();
  private final Map<List<Object>, Integer> states = new HashMap<>();

  /** For each state and each legal input, the states to which the system may move. */
  private final List<List<BitSet>> moves = new ArrayList<>();

  private HistoryGame(RandomSpecification specification) {
    this.specification = specification;
    past =
        specification.rules.stream()
            .flatMap(rule -> rule.formula().all())
            .filter(Formula::isPast)
            .toList();
  }

  static boolean isRealizable(RandomSpecification specification) {
    HistoryGame game = new HistoryGame(specification);
    List<BitSet> openings = game.movesAfter(List.of());
    for (int state = 0; state < game.histories.size(); state++) {
      game.moves.add(game.movesAfter(game.histories.get(state)));
    }
    BitSet winning = game.winning();
    return openings.stream().allMatch(winning::intersects);
  }

  private List<BitSet> movesAfter(List<Map<String, Integer>> history) {
    List<BitSet> all = new ArrayList<>();
    for (Map<String, Integer> inputs : valuations(true, Map.of())) {
      BitSet replies = new BitSet();
      boolean legal = false;
      for (Map<String, Integer> values : valuations(false, inputs)) {
        List<Map<String, Integer>> longer = new ArrayList<>(history);
        longer.add(values);
        legal = legal || keeps(true, longer);
        if (legal && keeps(false, longer)) {
          replies.set(state(longer));
        }
      }
      if (legal) {
        all.add(replies);
      }
    }
    return all;
  }

  /** Whether the last step of a play, or its start, keeps the rules of one side. */
  private boolean keeps(boolean assumed, List<Map<String, Integer>> play) {
    int last = play.size() - 1;
    return specification.rules.stream()
        .filter(rule -> rule.assumed() == assumed)
        .allMatch(
            rule ->
                switch (rule.keyword().equals("alw") && seesTheSystem(rule)
                    ? "G"
                    : rule.keyword()) {
                  case "ini" -> last > 0 || rule.formula().holds(play, 0);
                  case "G" -> last == 0 || rule.formula().holds(play, last - 1);
                  case "alw" -> rule.formula().holds(play, last);
                  default -> true;
                });
  }

  private boolean seesTheSystem(Rule rule) {
    return rule.assumed()
        && rule.formula()
            .all()
            .anyMatch(
                part ->
                    part.isPast()
                        || specification.variables.stream()
                            .anyMatch(v -> !v.input() && v.name().equals(part.head())));
  }

  private int state(List<Map<String, Integer>> history) {
    int last = history.size() - 1;
    List<Object> key =
        List.of(
            history.get(last), past.stream().map(formula -> formula.holds(history, last)).toList());
    if (states.putIfAbsent(key, histories.size()) == null) {
      histories.add(history);
    }
    return states.get(key);
  }

  private List<Map<String, Integer>> valuations(boolean inputs, Map<String, Integer> base) {
    List<Map<String, Integer>> all = List.of(base);
    for (Declared variable : specification.variables) {
      if (variable.input() == inputs) {
        List<Map<String, Integer>> wider = new ArrayList<>();
        for (Map<String, Integer> some : all) {
          for (int value : variable.values()) {
            wider.add(new HashMap<>(some));
            wider.get(wider.size() - 1).put(variable.name(), value);
          }
        }
        all = wider;
      }
    }
    return all;
  }

  /** νZ. ⋀j μY. ⋁i νX. (Js_j ∧ cpre Z) ∨ cpre Y ∨ (¬Je_i ∧ cpre X) */
  private BitSet winning() {
    List<BitSet> goals = justice(false);
    List<BitSet> promises = justice(true);
    return fixpoint(
        where(state -> true),
        z -> {
          List<BitSet> perGoal =
              goals.stream()
                  .map(goal -> fixpoint(new BitSet(), y -> attract(goal, promises, z, y)))
                  .toList();
          return where(state -> perGoal.stream().allMatch(won -> won.get(state)));
        });
  }

  private BitSet attract(BitSet goal, List<BitSet> promises, BitSet z, BitSet y) {
    BitSet result = new BitSet();
    for (BitSet promise : promises) {
      result.or(
          fixpoint(
              where(s -> true),
              x ->
                  where(
                      s ->
                          (goal.get(s) && forces(s, z))
                              || forces(s, y)
                              || (!promise.get(s) && forces(s, x)))));
    }
    return result;
  }

  private boolean forces(int state, BitSet target) {
    return moves.get(state).stream().allMatch(target::intersects);
  }

  private List<BitSet> justice(boolean assumed) {
    List<BitSet> all =
        specification.rules.stream()
            .filter(rule -> rule.assumed() == assumed && rule.keyword().equals("GF"))
            .map(
                rule ->
                    where(
                        state ->
                            rule.formula()
                                .holds(histories.get(state), histories.get(state).size() - 1)))
            .toList();
    return all.isEmpty() ? List.of(where(state -> true)) : all;
  }

  private BitSet where(IntPredicate condition) {
    BitSet set = new BitSet();
    IntStream.range(0, histories.size()).filter(condition).forEach(set::set);
    return set;
  }

  private static BitSet fixpoint(BitSet start, UnaryOperator<BitSet> step) {
    BitSet current = start;
    for (BitSet next = step.apply(current); !next.equals(current); next = step.apply(current)) {
      current = next;
    }
    return current;
  }
}
