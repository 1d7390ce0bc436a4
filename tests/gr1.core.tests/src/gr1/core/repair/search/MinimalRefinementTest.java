package gr1.core.repair.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.strategy.Counterstrategy;
import gr1.core.testing.Specs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MinimalRefinementTest {
  /** Examples 1 and 2 of the paper. */
  @Test
  void dropsTheAssumptionsThatTheNewOneMakesRedundant() {
    Refinement<String, String> before =
        new Refinement<>(
            List.of("ψ1", "ψ2", "ψ3"),
            List.of(Set.of("c1"), Set.of("c2", "c3"), Set.of("c3", "c4")));

    Refinement<String, String> after =
        MinimalRefinement.of(before, "ψ′", "c′", (c, assumption) -> c.equals("c2"));

    assertEquals(List.of("ψ2", "ψ′"), after.assumptions());
    assertEquals(List.of(Set.of("c2", "c3"), Set.of("c1", "c3", "c4", "c′")), after.eliminated());
  }

  /** Example 3, with real counterstrategies. */
  @Test
  void requestGrantLosesItsFirstAssumption() {
    Specification specification = Specs.requestGrant();
    Expr cl = new Expr.Read(specification.variables().get(1));
    Expr val = new Expr.Read(specification.variables().get(3));
    Assumption first = new Assumption(Constraint.Kind.JUSTICE, Expr.not(cl));
    Assumption second =
        new Assumption(
            Constraint.Kind.SAFETY, Specs.implies(Expr.not(val), Specs.next(Expr.not(cl))));
    try (Encoding encoding = new Encoding(specification, Budget.unlimited())) {
      Game game = Game.of(encoding);
      BiPredicate<Counterstrategy, Assumption> satisfies =
          (c, assumption) ->
              c.satisfies(assumption.parts().get(0).kind(), encoding.encode(assumption.written()));
      Function<Assumption, Game> assuming =
          added ->
              game.assuming(
                  kind ->
                      added.parts().stream()
                          .filter(part -> part.kind() == kind)
                          .map(part -> encoding.encode(part.formula())));
      Counterstrategy c1 = Counterstrategy.of(game);
      Counterstrategy c2 = Counterstrategy.of(assuming.apply(first));
      assertFalse(satisfies.test(c1, first));
      assertTrue(satisfies.test(c2, first));
      assertFalse(satisfies.test(c2, second));

      var one = MinimalRefinement.of(Refinement.empty(), first, c1, satisfies);
      var two = MinimalRefinement.of(one, second, c2, satisfies);

      assertEquals(List.of(first), one.assumptions());
      assertEquals(new Refinement<>(List.of(second), List.of(Set.of(c1, c2))), two);
      assertTrue(Solver.isRealizable(assuming.apply(second)));
    }
  }

  @Test
  void propositionsHoldAlongRandomBranches() {
    int dropped = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Map<List<Integer>, Boolean> relation = new HashMap<>();
      BiPredicate<Integer, Integer> satisfies =
          (c, assumption) ->
              relation.computeIfAbsent(List.of(c, assumption), key -> random.nextInt(3) > 0);
      Refinement<Integer, Integer> refinement = Refinement.empty();
      for (int step = 0; step < 10; step++) {
        // The hypotheses: c′ satisfies ψ, and ψ′ eliminates it.
        for (int assumption : refinement.assumptions()) {
          relation.put(List.of(step, assumption), true);
        }
        relation.put(List.of(step, step), false);
        Refinement<Integer, Integer> next = MinimalRefinement.of(refinement, step, step, satisfies);
        Set<Integer> all = new HashSet<>(refinement.counterstrategies());
        all.add(step);
        assertEquals(all, next.counterstrategies(), "Proposition 1");
        for (int i = 0; i < next.assumptions().size(); i++) {
          int own = next.assumptions().get(i);
          Set<Integer> eliminated =
              all.stream().filter(c -> !satisfies.test(c, own)).collect(Collectors.toSet());
          assertEquals(eliminated, next.eliminated().get(i), "Proposition 2");
          assertTrue(
              all.stream()
                  .anyMatch(
                      c ->
                          next.assumptions().stream()
                              .allMatch(a -> a == own || satisfies.test(c, a))),
              "Proposition 3");
        }
        dropped += refinement.assumptions().size() + 1 - next.assumptions().size();
        refinement = next;
      }
    }
    assertTrue(dropped > 300);
  }
}
