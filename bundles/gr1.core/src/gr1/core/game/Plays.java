package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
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
    return fair(game.bdds(), game::pre, game.invariant(), bothJustice(game), z -> false);
  }

  /** Whether some infinite play meets every constraint of both sides. */
  public static boolean exists(Game game) {
    return game.bdds()
        .scoped(
            () -> {
              Bdd initial = game.initial();
              Predicate<Bdd> lost = z -> !z.intersects(initial);
              return !lost.test(
                  fair(game.bdds(), game::pre, game.invariant(), bothJustice(game), lost));
            });
  }

  private static List<Bdd> bothJustice(Game game) {
    return Lists.concat(game.system().justice(), game.environment().justice());
  }

  /** Emerson and Lei: νZ. ⋀J μY. Z ∧ ((J ∧ pre Z) ∨ pre Y). */
  public static Bdd fair(
      BddManager bdds,
      UnaryOperator<Bdd> pre,
      Bdd region,
      List<Bdd> goals,
      Predicate<Bdd> givesUp) {
    return bdds.fixpoint(
        region,
        previous -> {
          Bdd z = bdds.fixpoint(previous, alive -> alive.and(pre.apply(alive)));
          for (Bdd goal : goals) {
            Bdd within = z;
            if (!givesUp.test(within)) {
              z =
                  bdds.fixpoint(
                      within.and(goal), y -> y.sameAs(within) ? y : y.or(pre.apply(y).and(within)));
            }
          }
          return z;
        });
  }
}
