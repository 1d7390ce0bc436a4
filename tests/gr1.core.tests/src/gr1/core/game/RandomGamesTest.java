package gr1.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.Cores;
import gr1.core.diagnosis.Vacuity;
import gr1.core.limit.Budget;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RandomGamesTest {
  @Test
  void verdictsCoresAndWarningsAgreeWithTheExplicitSolver() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 600; seed++) {
      Specification specification = RandomSpecifications.of(seed);
      ExplicitGame explicit = new ExplicitGame(specification);
      CheckResult result = Engine.check(specification, Budget.unlimited());
      String label = "seed " + seed;
      assertEquals(
          explicit.isRealizable() ? Verdict.REALIZABLE : Verdict.UNREALIZABLE,
          result.verdict(),
          label);
      if (result.verdict() == Verdict.UNREALIZABLE) {
        checkCore(specification, result.core(), label);
      } else {
        assertEquals(explicit.isBlockable(), result.vacuity() != null, label);
      }
      if (result.vacuity() != null) {
        checkVacuity(specification, result.vacuity(), label);
      }
      seen.merge(
          "" + (result.vacuity() == null ? result.verdict() : result.vacuity().kind()),
          1,
          Integer::sum);
    }
    assertEquals(4, seen.size(), seen::toString);
    assertTrue(Collections.min(seen.values()) >= 20, seen::toString);
  }

  private static void checkCore(Specification specification, List<Statement> core, String label) {
    Specification kept = Specs.only(specification, Cores.restrictedTo(core));
    assertFalse(new ExplicitGame(kept).isRealizable(), label);
    for (Statement dropped : core) {
      assertTrue(
          new ExplicitGame(Specs.only(kept, c -> !c.source().equals(dropped))).isRealizable(),
          label);
    }
  }

  private static void checkVacuity(Specification specification, Vacuity vacuity, String label) {
    boolean inconsistent = vacuity.kind() == Vacuity.Kind.INCONSISTENT;
    assertEquals(inconsistent, !new ExplicitGame(specification).hasPlay(Player.ENVIRONMENT), label);
    ExplicitGame blamed =
        new ExplicitGame(
            Specs.only(
                specification,
                c -> c.player() == Player.SYSTEM || vacuity.assumptions().contains(c.source())));
    assertTrue(inconsistent ? !blamed.hasPlay(Player.ENVIRONMENT) : blamed.isBlockable(), label);
  }
}
