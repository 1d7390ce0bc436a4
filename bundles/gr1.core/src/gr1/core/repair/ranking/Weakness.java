package gr1.core.repair.ranking;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.VariablesRead;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How much of the environment's behaviour a repair leaves.
 *
 * @param share from 0 to 1: the share of the legal moves that keep the repair, times the share of
 *     the file's situations that can still arise
 * @param lostStates how many of those that are about one state can no longer arise
 * @param lostChanges how many of those that are about a step
 */
public record Weakness(double share, int lostStates, int lostChanges) {
  /** Sums of densities round differently in different orders of the variables. */
  private static final double PRECISION = 1e9;

  static Weakness of(
      RefinementContext context,
      List<CandidateAssumption> refinement,
      Bdd reachable,
      List<Expr> situations) {
    BddManager bdds = context.bdds();
    Bdd kept = bdds.and(context.encode(refinement, Constraint.Kind.SAFETY).toList());
    Bdd moves = context.legal().and(kept).and(reachable);
    Map<Boolean, Long> lost =
        situations.stream()
            .filter(each -> bdds.scoped(() -> !context.encode(each).intersects(moves)))
            .collect(
                Collectors.partitioningBy(
                    each -> VariablesRead.of(each).isStep(), Collectors.counting()));
    int states = lost.getOrDefault(false, 0L).intValue();
    int changes = lost.getOrDefault(true, 0L).intValue();
    double share = 1 - (states + changes) / (situations.size() + 1.0);
    return new Weakness(rounded(share * ofMoves(context, refinement)), states, changes);
  }

  /** The share of the legal moves that keep the refinement. */
  public static double ofMoves(RefinementContext context, List<CandidateAssumption> refinement) {
    double share = 1;
    for (CandidateAssumption candidate : refinement) {
      share *= context.bdds().scoped(() -> movesLeft(context, candidate.assumption()));
    }
    return rounded(share);
  }

  private static double rounded(double share) {
    return Math.round(share * PRECISION) / PRECISION;
  }

  /** What need not hold in every step takes half of the moves that break it. */
  private static double movesLeft(RefinementContext context, Assumption assumption) {
    Bdd formula = context.encode(Expr.and(assumption.instances()));
    return switch (assumption.form()) {
      case STEP -> share(formula, context.legal());
      case ALWAYS -> share(formula.next(), context.legal());
      case INITIAL -> (1 + share(formula, context.game().firstInputs())) / 2;
      case FAIRNESS, RESPONSE -> (1 + share(formula, context.legal())) / 2;
    };
  }

  private static double share(Bdd part, Bdd whole) {
    double density = whole.density();
    return density == 0 ? 1 : part.and(whole).density() / density;
  }
}
