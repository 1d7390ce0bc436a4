package gr1.core.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.bias.Interpolation;
import gr1.core.repair.bias.Multivar;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.strategy.CounterstrategyAnalysis;
import gr1.core.testing.Specs;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PaperBiasesTest {
  private static List<String> candidates(
      Specification specification, boolean interpolation, long seed) {
    try (Bench bench = new Bench(specification)) {
      CounterstrategyAnalysis analysis = CounterstrategyAnalysis.of(bench.context.game());
      return Bench.texts(
          interpolation
              ? Interpolation.candidates(bench.context, analysis)
              : Multivar.candidates(bench.context, analysis, new Random(seed)));
    }
  }

  @Test
  void bothBiasesAskForTheInputThatTheEnvironmentWithholds() {
    Specs specs = new Specs();
    specs.input("noise");
    specs.guarantee(
        "moves", Constraint.Kind.JUSTICE, Specs.and(specs.input("clear"), specs.output("go")));
    assertTrue(candidates(specs.build(), true, 0).contains("GF clear"));
    assertTrue(candidates(specs.build(), false, 0).contains("GF clear"));
    assertFalse(candidates(specs.build(), true, 0).toString().contains("noise"));
  }

  @Test
  void interpolationNamesTheCauseOfADeadEnd() {
    Specs specs = new Specs();
    Expr push = specs.input("push");
    Expr hold = specs.input("hold");
    Expr moves = Specs.next(specs.output("moves"));
    specs.guarantee("pushed", Constraint.Kind.SAFETY, Specs.implies(push, moves));
    specs.guarantee(
        "held", Constraint.Kind.SAFETY, Specs.implies(Specs.next(hold), Expr.not(moves)));
    List<String> candidates = candidates(specs.build(), true, 0);
    assertTrue(candidates.contains("G (push -> next(!hold))"), candidates.toString());
  }

  @Test
  void multivarDependsOnItsSeedAlone() {
    Set<List<String>> different = new HashSet<>();
    for (int seed = 0; seed < 8; seed++) {
      List<String> drawn = candidates(Specs.requestGrant(), false, seed);
      assertEquals(drawn, candidates(Specs.requestGrant(), false, seed));
      assertFalse(drawn.toString().contains("owed"), "a hidden variable in " + drawn);
      different.add(drawn);
    }
    assertTrue(different.size() > 1);
  }
}
