package gr1.core.repair.weakening;

import gr1.core.repair.shape.GuaranteePremises;
import gr1.core.spec.Constraint;
import gr1.core.spec.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A relaxation under trial.
 *
 * @param constraints what the guarantee then means, if that needs no new reading of the text
 * @param premise the further premise, if that is the change
 * @param weight how likely it is to be what the author meant, against the other candidates
 */
record Candidate(
    Relaxation relaxation,
    @Nullable List<Constraint> constraints,
    GuaranteePremises.@Nullable Premise premise,
    double weight) {
  /** What a premise keeps of its weight if the system can see to it that it never binds. */
  static final double AVOIDABLE = 0.2;

  Span place() {
    return relaxation.guarantee().span();
  }

  Candidate avoidable() {
    return new Candidate(relaxation.avoidable(), constraints, premise, weight * AVOIDABLE);
  }

  Candidate weighing(double other) {
    return new Candidate(relaxation, constraints, premise, other);
  }
}
