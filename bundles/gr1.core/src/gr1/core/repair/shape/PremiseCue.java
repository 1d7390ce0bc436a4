package gr1.core.repair.shape;

import java.util.Set;

/**
 * A sign that a condition is, or is not, the premise that a guarantee lacks. A condition's weight
 * is the product of the factors of its cues.
 */
public enum PremiseCue {
  // Its form, against that of a Boolean variable or a value of an enumeration.
  NEGATED(0.75),
  EXCLUDES_VALUE(0.25),
  NUMERIC(0.5),
  RELATION(0.25),
  DEFINITION(1.5),
  NEGATED_DEFINITION(0.6),
  COMPOUND(0.2),
  /** Two conditions of which neither is enough. */
  PAIR(0.05),
  PAST(0.8),
  ONLY_INPUTS(1.3),
  /** It reads the next state, and so do the premises that are there. */
  STEP_LIKE_OWN(0.7),
  STEP_UNLIKE_OWN(0.12),
  NEXT_OUTPUT(0.4),

  // How the file uses it, or its opposite.
  PREMISE_ELSEWHERE(2),
  PREMISE_OFTEN(1.5),
  OPPOSITE_ELSEWHERE(1.3),
  WRITTEN_ELSEWHERE(1.7),
  /** It reads a variable or a definition that no rule does. */
  UNUSED(4),

  // The rivals, which are the other guarantees of the core.
  RIVAL_OPPOSITE(3),
  RIVAL_PREMISE_VARIABLE(2),
  /** A rival depends on all that this rule does, and on the condition's variables too. */
  RIVAL_NARROWER(2.5),
  RIVAL_DUTY_VARIABLE(1.3),

  // The twins, which bind the same variables and depend on all that this rule does.
  TWIN_PREMISE(1.8),
  TWIN_OPPOSITE(3.5),
  TWIN_VARIABLE(3),

  // The guarantees just before and after it.
  NEIGHBOUR_PREMISE(1.7),
  NEIGHBOUR_VARIABLE(2),

  // The rule itself.
  OWN_PREMISE_VARIABLE(0.25),
  /** It reads what the rule asks for, in the same state, and so begs the question. */
  OWN_DUTY_VARIABLE(0.05),
  SIMILAR_NAME(1.5),
  IN_LABEL(2),
  OTHER_INDEX(0.15),
  /** It reads the index that the rule is repeated for. */
  INDEXED(5),

  // The place.
  FIRST_PREMISE(0.7),
  CONJUNCT(0.3),
  ARGUMENT(0.7),
  INITIAL(0.4);

  /** Puts a condition with one or two good cues at about 1. */
  private static final double BASE = 0.05;

  private final double factor;

  PremiseCue(double factor) {
    this.factor = factor;
  }

  static double weight(Set<PremiseCue> cues) {
    return cues.stream().sorted().mapToDouble(cue -> cue.factor).reduce(BASE, (a, b) -> a * b);
  }
}
