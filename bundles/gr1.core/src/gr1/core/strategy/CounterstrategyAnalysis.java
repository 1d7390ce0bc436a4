package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.game.Game;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of how the environment wins a game. It lives in the scope that made it.
 *
 * @param counterstrategy with every answer of the system
 * @param resisted with only the answers that hold out longest, which show the real fault
 * @param blunders in the states of {@code resisted}, the legal moves that would let the system win
 * @param firstBlunders the first inputs that would
 */
public record CounterstrategyAnalysis(
    Counterstrategy counterstrategy, Counterstrategy resisted, Bdd blunders, Bdd firstBlunders) {
  /** Null if the game is realizable. */
  public static @Nullable CounterstrategyAnalysis of(Game game) {
    return CounterstrategyExtraction.of(game, CounterstrategyExtraction::analysis);
  }

  /** The states that the resisted plays visit again and again, and those between such loops. */
  public Bdd loops(Game game) {
    BddManager bdds = game.bdds();
    return bdds.compute(
        () -> {
          Bdd steps = bdds.or(resisted.perMode(Counterstrategy.Mode::steps));
          Bdd current = game.encoding().slots(variable -> true, false);
          return bdds.fixpoint(
              bdds.or(resisted.perMode(Counterstrategy.Mode::recurrent)),
              states -> states.and(steps.andExists(states, current).current()));
        });
  }
}
