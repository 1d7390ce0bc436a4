package gr1.core.explain;

import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gr1.core.Engine;
import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForbiddenTest {
  private final Specs specs = new Specs();
  private final Expr push = specs.input("push");
  private final Expr left = specs.output("left");
  private final Expr done = specs.output("done");

  /** The system can stay in a loop, or turn left into a dead end. */
  private final Explanation fork =
      Games.explain(
          specs
              .assume("calm", Constraint.Kind.INITIAL, Expr.not(push))
              .guarantee("breaks", Constraint.Kind.SAFETY, implies(left, next(Expr.not(push))))
              .guarantee(
                  "waits",
                  Constraint.Kind.SAFETY,
                  implies(Specs.and(push, Expr.not(left)), Expr.not(done)))
              .guarantee("ends", Constraint.Kind.JUSTICE, done)
              .build());

  @Test
  void anInitialAssumptionForbidsTheStart() {
    assertEquals(
        new Forbidden(List.of(0), List.of(), List.of()), by(Constraint.Kind.INITIAL, push));
    assertEquals(Forbidden.NOTHING, by(Constraint.Kind.INITIAL, Expr.not(push)));
  }

  @Test
  void anInvariantForbidsOnlyTheMovesThatBreakIt() {
    Forbidden forbidden = by(Constraint.Kind.SAFETY, implies(left, next(Expr.not(push))));
    List<Move> fatal =
        fork.graph().moves().stream()
            .filter(move -> fork.graph().states().get(move.to()).kind() == State.Kind.DEAD_END)
            .toList();
    assertFalse(fatal.isEmpty());
    assertEquals(fatal, forbidden.moves());
    assertEquals(List.of(), forbidden.loops());
  }

  @Test
  void fairnessForbidsOnlyTheLoopsThatNeverMeetIt() {
    assertEquals(1, fork.graph().loops().size());
    assertEquals(
        new Forbidden(List.of(), List.of(), fork.graph().loops()),
        by(Constraint.Kind.JUSTICE, Expr.not(push)));
    assertEquals(Forbidden.NOTHING, by(Constraint.Kind.JUSTICE, push));
  }

  private Forbidden by(Constraint.Kind kind, Expr formula) {
    Repair repair =
        new Repair(List.of(new Assumption(kind, formula)), false, true, false, 1, "", 0);
    return Engine.forbidden(fork, repair, Budget.unlimited()).value();
  }
}
