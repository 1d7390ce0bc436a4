package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.collect.Lists;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What the two players can do together. */
public final class Plays {
  private Plays() {}

  /** Both sides' safety constraints, scheduled for quantifying the current state. */
  public static PartitionedRelation image(Game game) {
    List<Bdd> parts = Lists.concat(game.environment().safety(), game.system().safety());
    return PartitionedRelation.of(
        game.bdds(), parts, game.encoding().layout().slots(variable -> true, false));
  }

  /** The states of the plays that keep both sides' safety constraints. */
  public static Bdd reachable(Game game) {
    return game.bdds().compute(() -> reachable(game, image(game), game.bdds().constant(true)));
  }

  /** The same, for the plays that stay within a region. */
  public static Bdd reachable(Game game, PartitionedRelation image, Bdd region) {
    return game.bdds()
        .fixpoint(
            game.initial().and(region), seen -> seen.or(image.exists(seen).current().and(region)));
  }

  /** The states that start an infinite play which meets every constraint of both sides. */
  public static Bdd cooperative(Game game) {
    return cooperative(game, game.invariant());
  }

  /** The same, where it is known that those plays never leave a region of the invariant. */
  public static Bdd cooperative(Game game, Bdd region) {
    return fair(game.bdds(), game::pre, region, bothJustice(game), z -> false);
  }

  /** Whether some infinite play meets every constraint of both sides. */
  public static boolean exists(Game game) {
    return game.bdds().scoped(() -> exists(game, game.invariant()));
  }

  /** The same, where it is known that those plays never leave a region of the invariant. */
  public static boolean exists(Game game, Bdd region) {
    return game.bdds()
        .scoped(
            () -> {
              Bdd initial = game.initial();
              Predicate<Bdd> lost = z -> !z.intersects(initial);
              return !lost.test(fair(game.bdds(), game::pre, region, bothJustice(game), lost));
            });
  }

  /** The justice conditions of both sides. */
  public static List<Bdd> bothJustice(Game game) {
    return Lists.concat(game.system().justice(), game.environment().justice());
  }

  /** Emerson and Lei: νZ. ⋀J μY. Z ∧ ((J ∧ pre Z) ∨ pre Y). */
  public static Bdd fair(
      BddManager bdds,
      UnaryOperator<Bdd> pre,
      Bdd region,
      List<Bdd> goals,
      Predicate<Bdd> givesUp) {
    try (RetainedBdds retained = bdds.retained()) {
      UnaryOperator<Bdd> alive =
          set -> bdds.fixpoint(set, z -> givesUp.test(z) ? z : z.and(pre.apply(z)));
      Bdd z = bdds.scoped(() -> retained.keep(alive.apply(region)));
      // The goals take turns, until all of them in a row can be reached from all of Z.
      for (int met = 0, j = 0; met < goals.size() && !givesUp.test(z); j = (j + 1) % goals.size()) {
        Bdd within = z;
        Bdd goal = goals.get(j);
        z =
            bdds.scoped(
                () -> {
                  Bdd reaching =
                      bdds.fixpoint(
                          within.and(goal),
                          y -> y.sameAs(within) ? y : y.or(pre.apply(y).and(within)));
                  return reaching.sameAs(within)
                      ? within
                      : retained.replaceWith(List.of(alive.apply(reaching))).get(0);
                });
        met = z == within ? met + 1 : 0;
      }
      Bdd found = z;
      return bdds.compute(() -> found);
    }
  }
}
