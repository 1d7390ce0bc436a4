package gr1.core.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.diagnosis.Cores;
import gr1.core.limit.Budget;
import gr1.core.spec.Assumption;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;

class RandomRepairsTest {
  private static RepairResult repair(Specification specification, RepairOptions options) {
    return Engine.repair(specification, options, Budget.unlimited(), progress -> {});
  }

  private static RepairOptions options(int seed, int threads) {
    return new RepairOptions(
        RepairOptions.Strategy.values()[seed % 3],
        RepairOptions.Biases.values()[seed / 3 % 3],
        3,
        seed,
        false,
        threads);
  }

  @Test
  void everyRepairIsSufficientConsistentIrredundantAndRightlyFlagged() {
    int repaired = 0;
    int hopeless = 0;
    for (int seed = 0; seed < 150; seed++) {
      Specification specification = RandomSpecifications.of(seed);
      ExplicitGame original = new ExplicitGame(specification);
      RepairResult result = repair(specification, options(seed, 2));
      String label = "seed " + seed;
      if (original.isRealizable()) {
        assertEquals(List.of(), result.repairs(), label);
      } else if (original.hasPlay(Player.values())) {
        repaired++;
        assertFalse(result.repairs().isEmpty(), label);
        result
            .repairs()
            .forEach(repair -> check(specification, repair, label + " " + repair.texts()));
      } else {
        hopeless++;
        assertEquals(RepairResult.Repairable.NO, result.repairable(), label);
        Specification conflict = Specs.only(specification, Cores.restrictedTo(result.conflict()));
        assertFalse(new ExplicitGame(conflict).hasPlay(Player.values()), label);
      }
    }
    assertTrue(repaired > 30 && hopeless > 10, repaired + " and " + hopeless);
  }

  private static void check(Specification specification, Repair repair, String label) {
    ExplicitGame repaired = new ExplicitGame(Specs.with(specification, repair.assumptions()));
    assertTrue(repaired.isRealizable(), label);
    assertTrue(repaired.hasPlay(Player.ENVIRONMENT), label);
    assertEquals(repaired.isBlockable(), repair.blockable(), label);
    for (Assumption dropped : repair.assumptions()) {
      List<Assumption> rest =
          repair.assumptions().stream().filter(a -> !a.equals(dropped)).toList();
      assertFalse(new ExplicitGame(Specs.with(specification, rest)).isRealizable(), label);
    }
  }

  @Test
  void aSeedRepeatsItsResultOnAnyNumberOfCores() {
    for (int seed = 0; seed < 40; seed++) {
      Specification specification = RandomSpecifications.of(seed);
      RepairResult one = repair(specification, options(seed, 1));
      RepairResult three = repair(specification, options(seed, 3));
      assertEquals(
          one.repairs().stream().map(Repair::texts).toList(),
          three.repairs().stream().map(Repair::texts).toList());
      assertEquals(one.statistics(), three.statistics());
    }
  }

  @Test
  void rawSolutionsAreSufficientAndInTheOrderFound() {
    Specification specification = Specs.requestGrant();
    RepairOptions raw =
        new RepairOptions(RepairOptions.Strategy.HYBRID, RepairOptions.Biases.ALL, 20, 0, true, 2);
    List<Repair> solutions = repair(specification, raw).repairs();
    assertEquals(20, solutions.size());
    for (int i = 0; i < solutions.size(); i++) {
      ExplicitGame refined =
          new ExplicitGame(Specs.with(specification, solutions.get(i).assumptions()));
      assertTrue(refined.isRealizable());
      assertEquals(refined.isBlockable(), solutions.get(i).blockable());
      assertTrue(i == 0 || solutions.get(i - 1).millis() <= solutions.get(i).millis());
    }
  }
}
