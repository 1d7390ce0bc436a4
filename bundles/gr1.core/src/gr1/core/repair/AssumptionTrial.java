package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import java.util.List;

/**
 * What an assumption of the user's would do to a specification.
 *
 * @param sufficient whether the specification is realizable with it
 * @param consistent whether the assumptions still have an infinite play
 * @param blockable whether the system can win just by making the environment break an assumption
 * @param wellSeparated whether it gives the system no new way to make an assumption fail
 */
public record AssumptionTrial(
    boolean sufficient, boolean consistent, boolean blockable, boolean wellSeparated) {

  public static AssumptionTrial of(TypedAssumption assumption, Budget budget, OrderMemory order) {
    try (Encoding encoding = new Encoding(assumption.extended(), budget, order)) {
      Game game = Game.of(encoding);
      Bdd blocking = Solver.winningRegion(game.blocking());
      Bdd before = Solver.winningRegion(Game.of(encoding, c -> !assumption.binds(c)).blocking());
      return new AssumptionTrial(
          Solver.isRealizable(game),
          Plays.exists(Game.of(encoding, Cores.restrictedTo(List.of()))),
          game.lostInputs(blocking).isFalse(),
          Plays.reachable(game).and(blocking).implies(before));
    }
  }
}
