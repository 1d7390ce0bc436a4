package gr1.core.repair.shape;

import gr1.core.bdd.Bdd;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * How well a premise suits a demand, by the states in which it holds. It lives in the scope that
 * made it.
 */
final class PremiseFit {
  /** How much likelier a premise is if it is exactly the case that the assumptions leave open. */
  private static final double MISSING_CASE = 20;

  /** The most that a premise gains or loses by when the system brings it about. */
  private static final double MOST_REACTION = 3;

  private final Bdd moves;

  /** The moves that start where the effect is lacking. There are none if it is about a change. */
  private final Bdd lacking;

  /** The moves in which no rule speaks of the effect's inputs, if some rule does in others. */
  private final Bdd uncovered;

  PremiseFit(RefinementContext context, WrittenFile file, Demand demand) {
    moves = context.promising();
    Bdd none = context.bdds().constant(false);
    Expr present = ExprRewriter.substitutingNext(Expr.Read::new).rewrite(demand.effect());
    Bdd met = context.encode(present);
    lacking = met.isFalse() ? none : moves.minus(met);
    Set<Variable> bound = file.variablesOf(demand.effect()).next();
    List<Bdd> cases =
        file.assumptions().stream()
            .filter(line -> line.form() == Assumption.Form.STEP && !demand.eventually())
            .flatMap(line -> Formulas.conjuncts(line.written()))
            .filter(Formulas::isImplication)
            .filter(
                rule ->
                    !Collections.disjoint(file.variablesOf(rule.operands().get(1)).next(), bound))
            .map(rule -> context.encode(rule.operands().get(0)))
            .toList();
    Bdd covered = context.bdds().or(cases);
    uncovered = covered.intersects(moves) ? moves.minus(covered) : none;
  }

  /** A factor on the premise's weight. */
  double of(Bdd premise) {
    double holds = premise.and(moves).density();
    return holds == 0 ? 1 : rounded(reaction(premise, holds) * missingCase(premise, holds));
  }

  /** What brings an effect about is what the system does for lack of it. */
  private double reaction(Bdd premise, double holds) {
    if (lacking.density() == 0) {
      return 1;
    }
    double lift = premise.and(lacking).density() / lacking.density() / (holds / moves.density());
    return Math.max(1 / MOST_REACTION, Math.min(MOST_REACTION, Math.pow(lift, 3)));
  }

  private double missingCase(Bdd premise, double holds) {
    double both = premise.and(uncovered).density();
    return 1 + MISSING_CASE * Math.pow(both / (holds + uncovered.density() - both), 4);
  }

  /** Sums of densities round differently in different orders of the variables. */
  private static double rounded(double factor) {
    return Math.round(factor * 1e4) / 1e4;
  }
}
