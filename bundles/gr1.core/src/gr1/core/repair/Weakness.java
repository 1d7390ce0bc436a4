package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import java.util.List;

/**
 * How much of the environment's behaviour a repair leaves, after Cavezza, Alrajeh and György's
 * weakness measure. Invariants cost entropy: each step keeps only a share of the legal moves.
 * Fairness and initial conditions cost none, so they count a hundredth as much: by the share of the
 * inputs that do not meet them whatever the outputs are.
 */
final class Weakness {
  private static final double MINOR = 0.01;

  /** Sums of densities round differently in different orders of the variables. */
  private static final double PRECISION = 1e9;

  private Weakness() {}

  static double of(RefinementContext arena, List<Assumption> assumptions) {
    return arena
        .bdds()
        .scoped(
            () -> {
              double weakness = 1;
              Bdd moves = arena.legal();
              for (Assumption assumption : assumptions) {
                Bdd formula = arena.encoding().encode(assumption.formula());
                if (assumption.kind() == Constraint.Kind.SAFETY) {
                  moves = moves.and(formula);
                } else {
                  boolean initial = assumption.kind() == Constraint.Kind.INITIAL;
                  Bdd all = initial ? arena.game().firstInputs() : arena.reachable();
                  Bdd outputs = arena.encoding().slots(variable -> !variable.isInput(), false);
                  Bdd inputs = all.exists(outputs);
                  Bdd sure = inputs.minus(all.andExists(formula.not(), outputs));
                  weakness *= 1 - MINOR * (1 - share(sure, inputs));
                }
              }
              return Math.round(weakness * share(moves, arena.legal()) * PRECISION) / PRECISION;
            });
  }

  private static double share(Bdd part, Bdd whole) {
    double density = whole.density();
    return density == 0 ? 1 : part.density() / density;
  }
}
