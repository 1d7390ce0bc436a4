package gr1.core.game;

import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.testing.Specs;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class CountedWorkTest {
  /** The steps that a check took, and its order of the bits before and after. */
  private record Run(long steps, List<String> firstOrder, List<String> lastOrder) {}

  @Test
  void aCheckDoesTheSameOperationsHoweverSlowlyItRuns() {
    Run quick = run(arbiter(24), Budget.unlimited());
    Run slow =
        run(
            arbiter(24),
            Budget.unlimited()
                .cancelledWhen(
                    () -> {
                      LockSupport.parkNanos(100_000);
                      return false;
                    }));
    assertNotEquals(quick.firstOrder(), quick.lastOrder(), "it reordered");
    assertEquals(quick, slow);
  }

  @Test
  void independentPartsTakeStepsInProportion() {
    long few = run(independent(100), Budget.unlimited()).steps();
    long many = run(independent(400), Budget.unlimited()).steps();
    assertTrue(many < 6 * few, few + " steps, and " + many + " for four times the parts");
  }

  private static Run run(Specification specification, Budget budget) {
    try (Encoding encoding = new Encoding(specification, budget)) {
      List<String> first = order(encoding);
      assertTrue(Solver.isRealizable(Game.of(encoding)));
      return new Run(encoding.bdds().work(), first, order(encoding));
    }
  }

  private static List<String> order(Encoding encoding) {
    return encoding.bdds().order().stream().map(Arrays::toString).toList();
  }

  private static Specification arbiter(int clients) {
    Specs specs = new Specs();
    Expr owner = specs.declare(Player.SYSTEM, "owner", new Domain.Range(0, clients - 1));
    for (int i = 0; i < clients; i++) {
      Expr request = specs.input("request" + i);
      Expr grant = specs.output("grant" + i);
      Expr served = equal(request, grant);
      specs
          .assume("holds", Kind.SAFETY, implies(Expr.not(served), equal(next(request), request)))
          .assume("releases", Kind.JUSTICE, Expr.not(Specs.and(request, grant)))
          .guarantee("exclusive", Kind.SAFETY, implies(grant, equal(owner, new Expr.Numeral(i))))
          .guarantee("keeps", Kind.SAFETY, implies(served, equal(next(grant), grant)))
          .guarantee("serves", Kind.JUSTICE, served);
    }
    return specs.build();
  }

  /** Each part has a free input, a frozen one, a deterministic output and a chosen one. */
  private static Specification independent(int parts) {
    Specs specs = new Specs();
    for (int i = 0; i < parts; i++) {
      Expr input = specs.input("input" + i);
      Expr mode = specs.declare(Player.ENVIRONMENT, "mode" + i, new Domain.Range(0, 2));
      Expr delayed = specs.output("delayed" + i);
      Expr chosen = specs.output("chosen" + i);
      Expr on = Specs.and(next(input), equal(mode, new Expr.Numeral(1)));
      specs
          .assume("frozen", Kind.SAFETY, equal(next(mode), mode))
          .guarantee("starts", Kind.INITIAL, Expr.not(delayed))
          .guarantee("delays", Kind.SAFETY, equal(next(delayed), input))
          .guarantee("follows", Kind.SAFETY, implies(on, next(chosen)));
    }
    return specs.build();
  }

  private static Expr equal(Expr left, Expr right) {
    return new Expr.Binary(Operator.EQUAL, left, right);
  }
}
