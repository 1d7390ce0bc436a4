package gr1.core.repair;

import static gr1.core.spec.Constraint.Kind.INITIAL;
import static gr1.core.spec.Constraint.Kind.JUSTICE;
import static gr1.core.spec.Constraint.Kind.SAFETY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairSimplifierTest {
  private static RepairSimplifier simplifier(Bench bench) {
    return new RepairSimplifier(bench.context, bench.oracle);
  }

  /** The input must be at most 4, at all times or again and again. */
  private static Specification gauge(Constraint.Kind kind) {
    Specs specs = new Specs();
    Expr level = specs.declare(Player.ENVIRONMENT, "level", new Domain.Range(0, 7));
    specs.declare(Player.SYSTEM, "at", new Domain.Range(0, 3));
    return specs
        .guarantee("low", kind, new Expr.Binary(Operator.AT_MOST, level, new Expr.Numeral(4)))
        .build();
  }

  @Test
  void dropsAnAssumptionThatIsNotNeeded() {
    try (Bench bench = new Bench(Specs.requestGrant())) {
      List<CandidateAssumption> both =
          List.of(bench.forbid(JUSTICE, "cl"), bench.forbid(SAFETY, "!val", "cl'"));
      assertEquals(
          List.of("G (!val -> next(!cl))"), Bench.texts(simplifier(bench).irredundant(both)));
    }
  }

  @Test
  void joinsInvariantsWithOnePremise() {
    try (Bench bench = new Bench(Specs.requestGrant())) {
      List<CandidateAssumption> both =
          List.of(bench.forbid(SAFETY, "gr", "cl'"), bench.forbid(SAFETY, "gr", "req'"));
      assertEquals(
          List.of("G (gr -> next(!cl & !req))"), Bench.texts(simplifier(bench).merged(both)));
    }
  }

  @Test
  void leavesNoImplicationThatTheOtherHalfDecides() {
    try (Bench bench = new Bench(gauge(JUSTICE))) {
      Cube stuck =
          new Cube(List.of(bench.literal("at", 0, 0), bench.literal("level", 0, 0).negate()));
      Cube other = new Cube(List.of(bench.literal("level", 1, 1).negate()));
      CandidateAssumption given = CandidateAssumption.of(JUSTICE, List.of(stuck, other));
      assertEquals("GF ((at = 0 -> level = 0) & level = 1)", given.toString());
      assertEquals("GF (at != 0 & level = 1)", simplifier(bench).reduced(given).toString());
    }
  }

  @Test
  void weakensAnInvariantToFairnessAndNarrowsItsRange() {
    try (Bench bench = new Bench(gauge(JUSTICE))) {
      CandidateAssumption strong =
          CandidateAssumption.of(SAFETY, new Cube(List.of(bench.literal("level'", 2, 7))));
      assertEquals(
          List.of("GF (level <= 4)"), Bench.texts(simplifier(bench).weakened(List.of(strong))));
    }
  }

  @Test
  void writesAFirstAndEveryNextStateAsOneLine() {
    try (Bench bench = new Bench(gauge(SAFETY))) {
      Cube high = new Cube(List.of(bench.literal("level", 5, 7)));
      List<CandidateAssumption> two =
          List.of(
              CandidateAssumption.of(INITIAL, high), CandidateAssumption.of(SAFETY, high.at(true)));
      assertEquals(List.of("alw level <= 4"), Bench.texts(simplifier(bench).withInvariants(two)));
    }
  }

  @Test
  void shortensOnlyWhileTheRepairCannotBeBlocked() {
    try (Bench bench = new Bench(Specs.requestGrant())) {
      List<CandidateAssumption> repair = List.of(bench.forbid(SAFETY, "!gr", "!val", "cl'"));
      assertEquals(List.of("G next(!cl)"), Bench.texts(simplifier(bench).shortened(repair)));
    }
  }
}
