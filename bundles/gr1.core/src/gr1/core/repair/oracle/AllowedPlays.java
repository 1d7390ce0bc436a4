package gr1.core.repair.oracle;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.game.Plays;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The plays that keep the safety guarantees and meet the assumptions with a refinement, for model
 * checking other assumptions against. It lives in the scope that made it.
 */
public final class AllowedPlays {
  private final RefinementContext context;
  private final BddManager bdds;
  private final Bdd firstInputs;
  private final Bdd allowed;
  private final List<Bdd> justice;

  /** The states are those that the refined game can reach. */
  public AllowedPlays(
      RefinementContext context, List<CandidateAssumption> refinement, Bdd reachable) {
    this.context = context;
    bdds = context.bdds();
    Function<Constraint.Kind, List<Bdd>> parts = kind -> context.encode(refinement, kind).toList();
    firstInputs = context.game().firstInputs().and(bdds.and(parts.apply(Constraint.Kind.INITIAL)));
    allowed = reachable.and(bdds.and(parts.apply(Constraint.Kind.SAFETY)));
    justice =
        Lists.concat(parts.apply(Constraint.Kind.JUSTICE), context.game().environment().justice());
  }

  /** Whether all plays meet the assumption. */
  public boolean meet(CandidateAssumption other) {
    Assumption assumption = other.assumption();
    return bdds.scoped(
        () ->
            other.isResponse()
                ? respond(context.encode(assumption.cause()), context.encode(assumption.effect()))
                : other.parts().stream().allMatch(p -> meet(p.kind(), context.encode(other, p))));
  }

  public boolean meet(Constraint.Kind kind, Bdd formula) {
    return switch (kind) {
      case INITIAL -> firstInputs.implies(formula);
      case SAFETY -> !allowed.minus(formula).intersects(context.legal());
      case JUSTICE -> staying(movesWithout(formula)).isFalse();
    };
  }

  private boolean respond(Bdd cause, Bdd effect) {
    Bdd waiting = movesWithout(effect);
    return !waiting.and(cause).intersects(context.game().answerable(staying(waiting)));
  }

  private Bdd movesWithout(Bdd formula) {
    return allowed.minus(formula).and(context.legal());
  }

  /** The states from which a play can go on for ever by these moves, and meet the assumptions. */
  private Bdd staying(Bdd moves) {
    Bdd inputs = context.encoding().slots(Variable::isInput, true);
    UnaryOperator<Bdd> pre = target -> moves.andExists(context.game().answerable(target), inputs);
    return Plays.fair(bdds, pre, moves.exists(inputs), justice, Bdd::isFalse);
  }
}
