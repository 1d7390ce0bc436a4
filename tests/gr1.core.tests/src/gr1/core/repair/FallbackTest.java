package gr1.core.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FallbackTest {
  /** The sufficient refinements of all styles. */
  private static List<List<CandidateAssumption>> run(
      Specification specification, Fallback.Need need) {
    try (Bench bench = new Bench(specification)) {
      Fallback fallback = new Fallback(bench.workers);
      List<List<CandidateAssumption>> found = new ArrayList<>();
      while (!fallback.isOver()) {
        Optional.ofNullable(fallback.advance(need)).ifPresent(found::add);
      }
      return found;
    }
  }

  @Test
  void forbidsOnlyTheFatalInputs() {
    Specs specs = new Specs();
    Expr heat = specs.input("heat");
    Expr cool = specs.input("cool");
    Expr fan = specs.output("fan");
    specs.guarantee("off", Constraint.Kind.SAFETY, Specs.next(Specs.implies(heat, Expr.not(fan))));
    specs.guarantee("on", Constraint.Kind.SAFETY, Specs.next(Specs.implies(cool, fan)));
    assertEquals(
        List.of("G next(!(heat & cool))"),
        Bench.texts(run(specs.build(), Fallback.Need.SATISFIED).get(0)));
  }

  @Test
  void asksForFairnessWhereAGuaranteeStarves() {
    Specs specs = new Specs();
    Expr clear = specs.input("clear");
    specs.guarantee("moves", Constraint.Kind.JUSTICE, Specs.and(clear, specs.output("go")));
    assertEquals(
        List.of("GF clear"), Bench.texts(run(specs.build(), Fallback.Need.SATISFIED).get(0)));
  }

  @Test
  void triesItsLastStyleOnlyWhileNoSoundRepairIsKnown() {
    assertEquals(2, run(Specs.requestGrant(), Fallback.Need.SATISFIED).size());
    assertEquals(3, run(Specs.requestGrant(), Fallback.Need.OPEN).size());
  }

  @Test
  void givesUpALongExactRepairWhenOneIsOverdue() {
    Specs specs = new Specs();
    for (int i = 0; i < 4; i++) {
      Expr fault = specs.input("fault" + i);
      specs.guarantee("sound" + i, Constraint.Kind.SAFETY, Specs.next(Expr.not(fault)));
    }
    assertEquals(3, run(specs.build(), Fallback.Need.OPEN).size());
    assertEquals(2, run(specs.build(), Fallback.Need.OVERDUE).size());
  }

  @Test
  void repairsRandomGamesWithNoHelpFromTheSearch() {
    int open = 0;
    int repaired = 0;
    for (int seed = 0; seed < 120; seed++) {
      Specification specification = RandomSpecifications.of(seed);
      ExplicitGame game = new ExplicitGame(specification);
      if (!game.isRealizable() && game.hasPlay(Player.values())) {
        List<List<CandidateAssumption>> found = run(specification, Fallback.Need.OPEN);
        for (List<CandidateAssumption> each : found) {
          Specification refined = specification.assuming(CandidateAssumption.assumptions(each));
          assertTrue(new ExplicitGame(refined).isRealizable(), "seed " + seed);
        }
        open++;
        repaired += found.isEmpty() ? 0 : 1;
      }
    }
    assertTrue(open > 20 && repaired >= 0.9 * open, repaired + " of " + open);
  }
}
