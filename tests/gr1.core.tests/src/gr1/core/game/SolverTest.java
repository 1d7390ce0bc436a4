package gr1.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Test
  void theWinningRegionIsExactOnEveryReachableState() {
    int partly = 0;
    int frozen = 0;
    for (int seed = 0; seed < 600; seed++) {
      Specification specification = RandomSpecifications.withManyGoals(seed);
      ExplicitGame explicit = new ExplicitGame(specification);
      BitSet expected = explicit.winning(explicit.justice(Player.SYSTEM));
      BitSet reachable = explicit.reachable();
      try (Encoding encoding = new Encoding(specification, Budget.unlimited())) {
        Game game = Game.of(encoding);
        Bdd winning = Solver.winningRegion(game);
        for (int state : reachable.stream().toArray()) {
          Bdd at = encode(encoding, explicit.states.get(state));
          assertEquals(expected.get(state), at.implies(winning), "seed " + seed);
        }
        assertEquals(explicit.isRealizable(), Solver.isRealizable(game), "seed " + seed);
        frozen += game.environment().deterministic().clusters().isEmpty() ? 0 : 1;
      }
      expected.and(reachable);
      partly += expected.isEmpty() || expected.equals(reachable) ? 0 : 1;
    }
    assertTrue(partly > 40, "games won from some states only: " + partly);
    assertTrue(frozen > 40, "games with frozen inputs: " + frozen);
  }

  private static Bdd encode(Encoding encoding, Map<Variable, Long> state) {
    return encoding
        .bdds()
        .and(
            state.entrySet().stream()
                .map(entry -> encoding.is(entry.getKey(), false, entry.getValue()))
                .toList());
  }
}
