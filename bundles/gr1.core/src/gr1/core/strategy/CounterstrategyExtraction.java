package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a counterstrategy off the solver's layers, after Könighofer, Hofferek and Bloem (2009). The
 * environment steps to an earlier layer whenever it can. Otherwise it stays in its layer, which
 * starves one guarantee, and visits its justice assumptions in turn.
 */
final class CounterstrategyExtraction {
  /** States from which the environment forces the next state out of {@code avoided}. */
  private record Ring(Bdd states, Bdd avoided) {}

  private final Game game;
  private final BddManager bdds;
  private final Encoding encoding;
  private final List<Solver.Layer> layers;
  private final List<Bdd> justice;
  private final BitSet inputs;
  private final Bdd nextInputs;
  private final Bdd currentSlots;
  private final RetainedBdds retained;
  private final Map<Bdd, Bdd> forcing = new IdentityHashMap<>();
  private final Map<Integer, List<Ring>> rings = new HashMap<>();

  private CounterstrategyExtraction(Game game, List<Solver.Layer> layers, RetainedBdds retained) {
    this.game = game;
    this.bdds = game.bdds();
    this.encoding = game.encoding();
    this.layers = layers;
    this.retained = retained;
    justice = game.environment().justice();
    inputs = encoding.layout().slots(Variable::isInput, true);
    nextInputs = bdds.slots(inputs);
    currentSlots = encoding.slots(variable -> true, false);
  }

  /** Null if the game is realizable. */
  static <T> @Nullable T of(Game game, Function<CounterstrategyExtraction, T> reading) {
    try (RetainedBdds retained = game.bdds().retained()) {
      List<Solver.Layer> layers = new ArrayList<>();
      boolean realizable =
          Solver.isRealizable(
              game,
              layer ->
                  layers.add(new Solver.Layer(retained.keep(layer.winning()), layer.starved())));
      return realizable
          ? null
          : reading.apply(new CounterstrategyExtraction(game, layers, retained));
    }
  }

  private Bdd winningBefore(int layer) {
    return layer == 0 ? bdds.constant(true) : layers.get(layer - 1).winning();
  }

  Counterstrategy counterstrategy() {
    return explore(false);
  }

  CounterstrategyAnalysis analysis() {
    Counterstrategy resisted = explore(true);
    List<Bdd> blunders = new ArrayList<>();
    for (int mode = 0; mode < justice.size(); mode++) {
      Bdd states = resisted.modes().get(mode).states();
      int at = mode;
      blunders.add(
          bdds.compute(
              () -> game.environment().allowed(states).minus(winningMoves(states, at, true))));
    }
    Bdd spared = game.firstInputs().minus(game.lostInputs(winningBefore(layers.size())));
    return new CounterstrategyAnalysis(explore(false), resisted, bdds.or(blunders), spared);
  }

  /** The answers that end in the latest layer, among those to the same move. */
  private Bdd longest(Bdd answers, boolean next) {
    Bdd outputs = encoding.slots(variable -> !variable.isInput(), next);
    Bdd best = bdds.constant(false);
    Bdd rest = answers;
    for (int layer = layers.size() - 1; layer >= 0 && !rest.isFalse(); layer--) {
      Bdd late = rest.and(next ? winningBefore(layer).next() : winningBefore(layer));
      if (!late.isFalse()) {
        best = best.or(late);
        rest = rest.minus(late.exists(outputs));
      }
    }
    return best;
  }

  /** Fixes a move for the reachable states only, breadth first. */
  private Counterstrategy explore(boolean resisting) {
    Bdd firstInput =
        bdds.cube(
            encoding.layout().slots(Variable::isInput, false),
            encoding.first(game.lostInputs(winningBefore(layers.size()))));
    Bdd answers = firstInput.and(game.system().initial());
    Bdd initial = resisting ? longest(answers, false) : answers;
    int count = justice.size();
    List<Bdd> start = new ArrayList<>(Collections.nCopies(4 * count, bdds.constant(false)));
    start.set(3 * count, initial);
    List<Bdd> explored = bdds.fixpoint(start, sets -> exploreOneStep(sets, resisting));
    List<Bdd> states = explored.subList(0, count);
    List<Bdd> moves = explored.subList(count, 2 * count);
    List<Bdd> steps = explored.subList(2 * count, 3 * count);
    Bdd nextSlots = encoding.slots(variable -> true, true);
    Function<List<Bdd>, Counterstrategy> withRecurrent =
        recurrent -> {
          List<Counterstrategy.Mode> modes = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            modes.add(
                new Counterstrategy.Mode(
                    states.get(i), moves.get(i), steps.get(i), justice.get(i), recurrent.get(i)));
          }
          return new Counterstrategy(bdds, firstInput, initial, modes, nextSlots);
        };
    return withRecurrent.apply(withRecurrent.apply(states).forever(states));
  }

  /** Takes and returns, mode by mode: the states, moves and steps so far, and the frontier. */
  private List<Bdd> exploreOneStep(List<Bdd> before, boolean resisting) {
    int count = justice.size();
    List<Bdd> after = new ArrayList<>(before);
    List<Bdd> states = after.subList(0, count);
    List<Bdd> moves = after.subList(count, 2 * count);
    List<Bdd> steps = after.subList(2 * count, 3 * count);
    List<Bdd> frontier = after.subList(3 * count, 4 * count);
    for (int i = 0; i < count; i++) {
      // Visiting a state again does no harm, and may make the set smaller to write.
      Bdd unseen = frontier.get(i).minus(states.get(i));
      Bdd fresh =
          unseen.isFalse() || unseen.size() < frontier.get(i).size() ? unseen : frontier.get(i);
      int mode = i;
      Bdd chosen =
          fresh.isFalse() ? fresh : bdds.compute(() -> choose(winningMoves(fresh, mode, false)));
      Bdd answers = game.system().allowed(chosen);
      Bdd answered = resisting ? bdds.compute(() -> longest(answers, true)) : answers;
      states.set(i, states.get(i).or(fresh));
      moves.set(i, moves.get(i).or(chosen));
      steps.set(i, steps.get(i).or(answered));
      frontier.set(i, answered.andExists(justice.get(i).not(), currentSlots).current());
      int following = (i + 1) % count;
      Bdd advanced = answered.andExists(justice.get(i), currentSlots).current();
      frontier.set(following, frontier.get(following).or(advanced));
    }
    return after;
  }

  /** The moves that win. With {@code idling}, also those that get no nearer to the assumption. */
  private Bdd winningMoves(Bdd states, int mode, boolean idling) {
    Bdd moves = bdds.constant(false);
    Bdd rest = states;
    for (int layer = 0; layer < layers.size() && !rest.isFalse(); layer++) {
      if (!rest.implies(layers.get(layer).winning())) {
        for (Ring ring : rings(layer, mode)) {
          Bdd here = rest.and(ring.states());
          if (!here.isFalse()) {
            rest = rest.minus(here);
            boolean starves = idling && layers.get(layer).starved() != null;
            Bdd avoided = starves ? layers.get(layer).winning() : ring.avoided();
            moves = moves.or(game.environment().allowed(here).and(forcing(avoided)));
          }
        }
      }
    }
    if (!rest.isFalse()) {
      throw new IllegalStateException("the counterstrategy left the losing region");
    }
    return moves;
  }

  /** The moves that the system cannot answer with a step into a set. The set keys a cache. */
  private Bdd forcing(Bdd avoided) {
    return forcing.computeIfAbsent(
        avoided, key -> bdds.scoped(() -> retained.keep(game.answerable(avoided).not())));
  }

  /** The rings of a layer, nearest to its assumption first. A state follows the first it is in. */
  private List<Ring> rings(int layer, int mode) {
    return rings.computeIfAbsent(
        layer * justice.size() + mode, key -> bdds.scoped(() -> computeRings(layer, mode)));
  }

  private List<Ring> computeRings(int layer, int mode) {
    Bdd before = winningBefore(layer);
    Bdd after = layers.get(layer).winning();
    List<Ring> found = new ArrayList<>();
    BiConsumer<Bdd, Bdd> add =
        (states, avoided) -> found.add(new Ring(retained.keep(states), retained.keep(avoided)));
    if (layers.get(layer).starved() == null) {
      add.accept(after.not(), before);
      return found;
    }
    // The solver closes Z under cpre before each guarantee, so no state here can force a step down.
    Bdd arrived = before.minus(after).and(justice.get(mode));
    add.accept(arrived, after);
    bdds.fixpoint(
        before.minus(arrived),
        far -> {
          Bdd nearer = far.minus(after).minus(game.cpre(far));
          if (!nearer.isFalse()) {
            add.accept(nearer, far);
          }
          return far.minus(nearer);
        });
    return found;
  }

  /** One move for each state: bit by bit, 0 where that still wins. */
  private Bdd choose(Bdd moves) {
    Bdd chosen = moves;
    for (int slot : inputs.stream().toArray()) {
      Bdd open = chosen;
      Bdd unset = bdds.literal(slot, false);
      chosen = bdds.compute(() -> open.and(open.andExists(unset, nextInputs).imp(unset)));
    }
    return chosen;
  }
}
