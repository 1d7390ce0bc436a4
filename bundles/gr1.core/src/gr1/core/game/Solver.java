package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The system's winning region (Bloem, Jobstmann, Piterman, Pnueli and Sa'ar, 2012):
 *
 * <pre>
 * νZ. ⋀j μY. ⋁i νX. (Js_j ∧ cpre Z) ∨ cpre Y ∨ (¬Je_i ∧ cpre X)
 * </pre>
 *
 * <p>Z shrinks after each guarantee, and bounds Y and X. It is not restricted to the reachable
 * states: their BDD ties unrelated variables together, and makes the fixpoints slower.
 */
public final class Solver {
  /**
   * One shrinking of Z. In the states that it removed, the environment can force a step to states
   * removed earlier, or else can keep one justice guarantee false for ever.
   *
   * @param winning Z afterwards
   * @param starved that guarantee's condition; null if the environment can always force the step
   */
  public record Layer(Bdd winning, @Nullable Bdd starved) {}

  private final Game game;
  private final BddManager bdds;
  private final Predicate<Bdd> givesUp;
  private final Consumer<Layer> layers;

  /** The justice assumptions, with the one in front that was last the first to make Y grow. */
  private final List<Bdd> assumptions = new ArrayList<>();

  private Solver(Game game, Predicate<Bdd> givesUp, Consumer<Layer> layers) {
    this.game = game;
    this.bdds = game.bdds();
    this.givesUp = givesUp;
    this.layers = layers;
    // Keeping an assumption false also keeps false any that implies it.
    for (Bdd assumption : game.environment().justice()) {
      if (assumptions.stream().noneMatch(other -> other.implies(assumption))) {
        assumptions.removeIf(assumption::implies);
        assumptions.add(assumption);
      }
    }
  }

  public static boolean isRealizable(Game game) {
    return isRealizable(game, layer -> {});
  }

  /** Stops as soon as a first input is lost. A layer lives only during its call. */
  public static boolean isRealizable(Game game, Consumer<Layer> layers) {
    return game.bdds()
        .scoped(
            () -> game.lostInputs(untilLost(game, game.invariant(), List.of(), layers)).isFalse());
  }

  /**
   * The winning region, or the first Z that loses a first input.
   *
   * @param bound lies between the winning region and the invariant
   * @param met goals of the game that the system is known to reach from all of the bound
   */
  static Bdd untilLost(Game game, Bdd bound, List<Bdd> met, Consumer<Layer> layers) {
    Predicate<Bdd> lost = z -> game.bdds().scoped(() -> !game.lostInputs(z).isFalse());
    return new Solver(game, lost, layers).solve(bound, met);
  }

  /** A listener that collects the starved guarantees. */
  public static Consumer<Layer> starved(List<Bdd> conditions) {
    return layer -> Optional.ofNullable(layer.starved()).ifPresent(conditions::add);
  }

  public static Bdd winningRegion(Game game) {
    return new Solver(game, z -> false, layer -> {}).solve(game.invariant(), List.of());
  }

  private Bdd solve(Bdd bound, List<Bdd> known) {
    List<Bdd> goals = game.system().justice();
    try (RetainedBdds retained = bdds.retained()) {
      Bdd z = retained.keep(bdds.compute(() -> safe(bound)));
      // The goals that the system can reach from all of the present Z.
      List<Bdd> met = new ArrayList<>(known);
      for (int j = 0; met.size() < goals.size() && !givesUp.test(z); j = (j + 1) % goals.size()) {
        Bdd goal = goals.get(j);
        if (met.contains(goal)) {
          continue;
        }
        Bdd before = z;
        z =
            bdds.scoped(
                () -> {
                  Bdd y = reach(goal, before, met);
                  if (y.sameAs(before)) {
                    met.add(goal);
                    return before;
                  }
                  layers.accept(new Layer(y, goal));
                  Bdd after = safe(y);
                  // A strategy for the old Z serves the new one if no step leads from the new to
                  // the removed states, or if it is the strategy that Y was made of.
                  boolean closed =
                      !(met.isEmpty() && after.sameAs(y))
                          && !givesUp.test(after)
                          && !game.pre(before.minus(after)).intersects(after);
                  if (!closed) {
                    met.clear();
                  }
                  if (closed || after.sameAs(y)) {
                    met.add(goal);
                  }
                  return retained.replaceWith(List.of(after)).get(0);
                });
      }
      Bdd winning = z;
      return bdds.compute(() -> winning);
    }
  }

  /** νZ. region ∧ cpre Z. After this, cpre Z holds on all of Z. */
  private Bdd safe(Bdd region) {
    return bdds.fixpoint(
        region,
        z -> {
          Bdd smaller = givesUp.test(z) ? z : z.and(game.cpre(z));
          if (!smaller.sameAs(z)) {
            layers.accept(new Layer(smaller, null));
          }
          return smaller;
        });
  }

  /** μY: where the system can reach the goal, or else keep a justice assumption false. */
  private Bdd reach(Bdd goal, Bdd z, List<Bdd> met) {
    // All of Z can reach the goal that was met last. Once Y holds all of that goal's states, all of
    // Z can reach this goal by way of them, and the remaining iterations are skipped.
    Predicate<Bdd> complete =
        y -> y.sameAs(z) || (!met.isEmpty() && met.get(met.size() - 1).and(z).implies(y));
    return bdds.fixpoint(
        goal.and(z),
        y -> {
          if (complete.test(y)) {
            return z;
          }
          Bdd start = y.or(game.cpre(y).and(z));
          // Plain steps are far cheaper than the X fixpoints, so they go first.
          if (!start.sameAs(y)) {
            return start;
          }
          Bdd grown = y;
          for (Bdd assumption : List.copyOf(assumptions)) {
            Bdd base = grown;
            Bdd unfair = z.minus(assumption);
            Bdd waiting = unfair.minus(base);
            if (!waiting.isFalse()) {
              UnaryOperator<Bdd> cpre = game.cpreFrom(unfair);
              grown = bdds.fixpoint(base.or(waiting), x -> base.or(waiting.and(cpre.apply(x))));
            }
            if (base.sameAs(y) && !grown.sameAs(y)) {
              assumptions.remove(assumption);
              assumptions.add(0, assumption);
            }
          }
          return grown;
        });
  }
}
