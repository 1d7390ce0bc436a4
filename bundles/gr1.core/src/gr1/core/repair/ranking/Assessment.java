package gr1.core.repair.ranking;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.Diagram;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Expr;
import java.util.List;

/**
 * What the ranking needs to know of a sufficient refinement. It holds no BDD.
 *
 * @param wellSeparated whether it gives the system no new way to make an assumption fail
 * @param plausibility from 0 to 1: how well its effects fit the rest of the file
 * @param reachable the states of the refined game
 */
public record Assessment(
    boolean blockable,
    boolean wellSeparated,
    Weakness weakness,
    double plausibility,
    Diagram reachable) {

  /** The situations are those that the file speaks of and allows. */
  public static Assessment of(
      RefinementContext context, List<CandidateAssumption> refinement, List<Expr> situations) {
    return context
        .bdds()
        .scoped(
            () -> {
              Game game = context.refined(refinement);
              Bdd reachable = context.reachable(refinement);
              Bdd blocking = Solver.winningRegion(game.blocking());
              boolean blockable = game.lostInputs(blocking).isFalse();
              boolean wellSeparated = reachable.and(blocking).implies(context.blockingRegion());
              Weakness weakness = Weakness.of(context, refinement, reachable, situations);
              double plausibility =
                  new Plausibility(context, refinement, game, reachable)
                      .of(blockable, wellSeparated, weakness);
              return new Assessment(
                  blockable,
                  wellSeparated,
                  weakness,
                  plausibility,
                  context.bdds().export(List.of(reachable)));
            });
  }

  /** Whether the system must earn its guarantees, wherever it had to before. */
  public boolean isSound() {
    return wellSeparated && !blockable;
  }
}
