package gr1.lang.lower;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import gr1.lang.syntax.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;

/**
 * The operations on automata, within the limits. The library cannot be stopped, so the cost of each
 * is counted before it runs, and the subset construction, whose cost cannot be foreseen, is done
 * here.
 *
 * <p>A letter is a truth value for each condition, with the first condition as its highest bit.
 */
record Automata(int conditions, Allowance work) {
  int letters() {
    return 1 << conditions;
  }

  Automaton anyLetter() {
    return Automaton.makeCharRange((char) 0, (char) (letters() - 1));
  }

  /** The letters in which a condition has a value. */
  Automaton letter(int condition, boolean value) {
    int run = 1 << (conditions - 1 - condition);
    State start = new State();
    State end = new State();
    end.setAccept(true);
    for (int first = value ? run : 0; first < letters(); first += 2 * run) {
      work.spend(1);
      start.addTransition(new Transition((char) first, (char) (first + run - 1), end));
    }
    return deterministic(start);
  }

  Automaton concatenate(Automaton a, Automaton b) {
    work.spend(4 * (size(a) + size(b)) + joints(a, b));
    return a.concatenate(b);
  }

  Automaton union(Automaton a, Automaton b) {
    work.spend(4 * (size(a) + size(b)));
    return a.union(b);
  }

  Automaton intersection(Automaton a, Automaton b) {
    Automaton left = determinize(a, false);
    Automaton right = determinize(b, false);
    work.spend(size(left) * right.getNumberOfStates() + size(right) * left.getNumberOfStates());
    return left.intersection(right);
  }

  Automaton complement(Automaton a) {
    return determinize(a, false).complement();
  }

  Automaton atLeast(Automaton a, long min) {
    work.spend(size(a) + joints(a, a));
    return concatenate(between(a, min, min), a.repeat());
  }

  Automaton between(Automaton a, long min, long max) {
    if (max > Limit.TRIGGER_STATES.max()) {
      throw new Refusal(Limit.TRIGGER_STATES);
    }
    // If a copy may be empty, each can lead to any later one.
    long successors = a.getInitialState().isAccept() ? max : 1;
    work.spend(max * (size(a) + joints(a, a) * successors));
    return a.repeat((int) min, (int) max);
  }

  /** The minimal automaton of the words that match and have no shorter prefix that does. */
  Automaton shortestMatches(Automaton a) {
    return determinize(a, true);
  }

  private Automaton determinize(Automaton a, boolean stopAtMatch) {
    Map<Set<State>, State> subsets = new HashMap<>();
    Queue<Set<State>> open = new ArrayDeque<>(List.of(Set.of(a.getInitialState())));
    State start = new State();
    subsets.put(open.element(), start);
    State match = new State();
    match.setAccept(true);
    while (!open.isEmpty()) {
      Set<State> subset = open.remove();
      State state = Objects.requireNonNull(subsets.get(subset));
      state.setAccept(accepts(subset));
      if (stopAtMatch && state.isAccept()) {
        continue;
      }
      NavigableMap<Integer, Set<State>> moves = moves(subset);
      for (Map.Entry<Integer, Set<State>> move : moves.headMap(letters()).entrySet()) {
        State target =
            stopAtMatch && accepts(move.getValue())
                ? match
                : subsets.computeIfAbsent(
                    move.getValue(),
                    fresh -> {
                      open.add(fresh);
                      return new State();
                    });
        int last = moves.higherKey(move.getKey()) - 1;
        state.addTransition(new Transition((char) move.getKey().intValue(), (char) last, target));
      }
      if (subsets.size() > Limit.TRIGGER_STATES.max()) {
        throw new Refusal(Limit.TRIGGER_STATES);
      }
    }
    // Minimizing keeps several objects for each state and letter.
    work.spend(4L * subsets.size() * letters());
    Automaton result = deterministic(start);
    result.minimize();
    return result;
  }

  private static boolean accepts(Set<State> subset) {
    return subset.stream().anyMatch(State::isAccept);
  }

  /** Where a set of states leads, for each run of letters, by the first letter of the run. */
  private NavigableMap<Integer, Set<State>> moves(Set<State> subset) {
    List<Transition> transitions = new ArrayList<>();
    subset.forEach(state -> transitions.addAll(state.getTransitions()));
    work.spend(transitions.size());
    TreeMap<Integer, Set<State>> moves = new TreeMap<>(Map.of(0, new HashSet<>()));
    moves.put(letters(), new HashSet<>());
    for (Transition transition : transitions) {
      moves.putIfAbsent((int) transition.getMin(), new HashSet<>());
      moves.putIfAbsent(transition.getMax() + 1, new HashSet<>());
    }
    for (Transition transition : transitions) {
      for (Set<State> targets :
          moves.subMap((int) transition.getMin(), transition.getMax() + 1).values()) {
        work.spend(1);
        targets.add(transition.getDest());
      }
    }
    return moves;
  }

  private static Automaton deterministic(State start) {
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    automaton.setDeterministic(true);
    return automaton;
  }

  private static long size(Automaton a) {
    return (long) a.getNumberOfStates() + a.getNumberOfTransitions();
  }

  /** The transitions that it takes to go on from one automaton into another. */
  private static long joints(Automaton from, Automaton into) {
    return (long) from.getAcceptStates().size() * into.getInitialState().getTransitions().size();
  }
}
