package gr1.core.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.diagnosis.Cores;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Compares the search with the explicit-state solver on seeded random games. */
class RandomRepairsTest {
  private static RepairResult repair(Specification specification, RepairOptions options) {
    return Engine.repair(specification, options, Budget.unlimited(), progress -> {});
  }

  /** Half of the seeds use every bias. */
  private static RepairOptions options(int seed, int threads) {
    return new RepairOptions(
        RepairOptions.Strategy.values()[seed % 3],
        RepairOptions.Biases.values()[seed % 2 == 0 ? 0 : 1 + seed / 2 % 2],
        seed % 4 == 0 ? 12 : 3,
        seed,
        false,
        threads);
  }

  private static Specification specification(int seed) {
    return Specs.inOurLanguage(RandomSpecifications.of(seed));
  }

  @Test
  void everyRepairIsSufficientConsistentIrredundantAndRightlyFlagged() {
    Set<Object> seen = new HashSet<>();
    for (int seed = 0; seed < 120; seed++) {
      Specification specification = specification(seed);
      ExplicitGame original = new ExplicitGame(specification);
      RepairResult result = repair(specification, options(seed, 2));
      String label = "seed " + seed;
      if (original.isRealizable()) {
        assertEquals(List.of(), result.repairs(), label);
      } else if (original.hasPlay(Player.values())) {
        assertFalse(result.repairs().isEmpty(), label);
        for (Repair repair : result.repairs()) {
          check(specification, repair, label + " " + repair.texts());
          repair.assumptions().forEach(assumption -> seen.add(assumption.form()));
          seen.add("blockable " + repair.blockable() + ", separated " + repair.wellSeparated());
        }
        List<Integer> tiers = result.repairs().stream().map(RandomRepairsTest::tier).toList();
        assertEquals(tiers.stream().sorted().toList(), tiers, label);
      } else {
        seen.add("hopeless");
        assertEquals(RepairResult.Repairable.NO, result.repairable(), label);
        Specification conflict = Specs.only(specification, Cores.restrictedTo(result.conflict()));
        assertFalse(new ExplicitGame(conflict).hasPlay(Player.values()), label);
      }
    }
    assertTrue(seen.containsAll(List.of(Assumption.Form.values())), seen.toString());
    List<String> outcomes =
        List.of(
            "hopeless",
            "blockable false, separated true",
            "blockable false, separated false",
            "blockable true, separated false");
    assertTrue(seen.containsAll(outcomes), seen.toString());
  }

  private static int tier(Repair repair) {
    return repair.blockable() ? 3 : !repair.wellSeparated() ? 2 : repair.variant() ? 1 : 0;
  }

  private static void check(Specification specification, Repair repair, String label) {
    Specification extended = specification.assuming(repair.assumptions());
    ExplicitGame repaired = new ExplicitGame(extended);
    assertTrue(repaired.isRealizable(), label);
    assertTrue(repaired.hasPlay(Player.ENVIRONMENT), label);
    assertEquals(repaired.isBlockable(), repair.blockable(), label);
    ExplicitGame before =
        new ExplicitGame(new Specification("", extended.variables(), specification.constraints()));
    assertEquals(repaired.isWellSeparatedFrom(before), repair.wellSeparated(), label);
    for (Assumption dropped : repair.assumptions()) {
      List<Assumption> rest =
          repair.assumptions().stream().filter(a -> !a.equals(dropped)).toList();
      assertFalse(new ExplicitGame(specification.assuming(rest)).isRealizable(), label);
    }
  }

  @Test
  void aSeedRepeatsItsResultOnAnyNumberOfCores() {
    for (int seed = 0; seed < 24; seed++) {
      RepairResult one = repair(specification(seed), options(seed, 1));
      RepairResult three = repair(specification(seed), options(seed, 3));
      assertEquals(
          one.repairs().stream().map(Repair::texts).toList(),
          three.repairs().stream().map(Repair::texts).toList());
      assertEquals(one.statistics(), three.statistics());
    }
  }

  @Test
  void aRawSearchGivesTheSameAnswerOnWhetherThereIsARepair() {
    Set<RepairResult.Repairable> seen = new HashSet<>();
    for (int seed = 0; seed < 80; seed++) {
      RepairOptions full = options(seed, 2);
      RepairOptions raw = new RepairOptions(full.strategy(), full.biases(), 1, seed, true, 2);
      RepairResult.Repairable answer = repair(specification(seed), raw).repairable();
      boolean hasPlay = new ExplicitGame(specification(seed)).hasPlay(Player.values());
      boolean realizable = new ExplicitGame(specification(seed)).isRealizable();
      assertEquals(
          hasPlay || realizable ? RepairResult.Repairable.YES : RepairResult.Repairable.NO,
          answer,
          "seed " + seed);
      seen.add(answer);
    }
    assertEquals(2, seen.size());
  }

  @Test
  void rawSolutionsAreSufficientAndInTheOrderFound() {
    Specification specification = Specs.requestGrant();
    RepairOptions raw =
        new RepairOptions(RepairOptions.Strategy.HYBRID, RepairOptions.Biases.ALL, 24, 0, true, 2);
    List<Repair> solutions = repair(specification, raw).repairs();
    assertEquals(24, solutions.size());
    ExplicitGame before = new ExplicitGame(specification);
    for (int i = 0; i < solutions.size(); i++) {
      ExplicitGame refined =
          new ExplicitGame(specification.assuming(solutions.get(i).assumptions()));
      assertTrue(refined.isRealizable());
      assertEquals(refined.isBlockable(), solutions.get(i).blockable());
      assertEquals(refined.isWellSeparatedFrom(before), solutions.get(i).wellSeparated());
      assertTrue(i == 0 || solutions.get(i - 1).millis() <= solutions.get(i).millis());
    }
  }

  @Test
  void noRepairReadsAnAvoidedVariableOrImpliesARejectedAssumption() {
    int others = 0;
    for (int seed = 0; seed < 50; seed += 2) {
      Specification specification = specification(seed);
      RepairMemory memory = new RepairMemory();
      Function<Steering, List<Repair>> search =
          steering ->
              Engine.repair(
                      specification,
                      RepairOptions.DEFAULT.steered(steering),
                      Budget.unlimited(),
                      new OrderMemory(),
                      memory,
                      progress -> {})
                  .repairs();
      List<Repair> free = search.apply(Steering.NONE);
      if (free.isEmpty() || free.get(0).variables().isEmpty()) {
        continue;
      }
      Variable avoided = free.get(0).variables().get(0);
      for (Repair repair : search.apply(new Steering(Set.of(avoided.name()), List.of()))) {
        assertFalse(repair.variables().contains(avoided), "seed " + seed);
        check(specification, repair, "seed " + seed);
      }
      Assumption rejected = free.get(0).assumptions().get(0);
      if (rejected.form() == Assumption.Form.RESPONSE) {
        continue;
      }
      List<Constraint> constraints = rejected.constraints();
      TypedAssumption typed =
          new TypedAssumption(
              specification.with(constraints), List.of(constraints.get(0).source()));
      for (Repair repair : search.apply(new Steering(Set.of(), List.of(typed)))) {
        ExplicitGame game = new ExplicitGame(specification.assuming(repair.assumptions()));
        assertTrue(constraints.stream().anyMatch(game::canBreak), seed + " " + repair.texts());
        others++;
      }
    }
    assertTrue(others > 10, "only " + others);
  }

  @Test
  void aTypedAssumptionIsJudgedRightly() {
    Set<AssumptionTrial> seen = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      Specification extended = RandomSpecifications.of(seed);
      for (Statement statement : extended.statements(Statement.Role.ASSUMPTION)) {
        ExplicitGame game = new ExplicitGame(extended);
        ExplicitGame before =
            new ExplicitGame(Specs.only(extended, c -> !c.source().equals(statement)));
        AssumptionTrial expected =
            new AssumptionTrial(
                game.isRealizable(),
                game.hasPlay(Player.ENVIRONMENT),
                game.isBlockable(),
                game.isWellSeparatedFrom(before));
        TypedAssumption typed = new TypedAssumption(extended, List.of(statement));
        assertEquals(
            expected,
            Engine.tryAssumption(typed, Budget.unlimited(), new OrderMemory()).value(),
            "seed " + seed);
        seen.add(expected);
      }
    }
    assertTrue(seen.size() >= 6, seen.toString());
  }
}
