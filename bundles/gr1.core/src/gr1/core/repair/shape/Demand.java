package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.VariablesRead;

/**
 * Something that the environment may be asked for, under a premise that is still to be found.
 *
 * @param given the part of the premise that is fixed, or true
 * @param eventually whether the effect is due sooner or later, and not in this very step
 * @param everyIndex whether it is asked of every cell of the arrays that it names
 */
record Demand(Expr given, Expr effect, boolean eventually, boolean everyIndex) {
  static Demand inThisStep(Expr effect) {
    return inThisStep(Expr.Truth.TRUE, effect);
  }

  static Demand inThisStep(Expr given, Expr effect) {
    return new Demand(given, effect, false, false);
  }

  static Demand eventually(Expr effect) {
    return new Demand(Expr.Truth.TRUE, effect, true, false);
  }

  /** With no further premise, which implies it under any. */
  Assumption strongest() {
    if (!eventually) {
      return new Assumption(Assumption.Form.STEP, Formulas.whenever(given, effect));
    }
    return VariablesRead.of(effect).isStep()
        ? Assumption.response(Expr.Truth.TRUE, effect)
        : new Assumption(Assumption.Form.FAIRNESS, effect);
  }
}
