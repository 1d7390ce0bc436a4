package gr1.core.diagnosis;

import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The conditions under which a constraint asks for something. */
final class Premises {
  private Premises() {}

  /** The left side of each implication at the top of the formula, or the cause of a response. */
  static List<Expr> of(Constraint constraint) {
    Expr formula = constraint.formula();
    if (Entailment.watches(constraint)) {
      return cause(formula).stream().toList();
    }
    List<Expr> premises = new ArrayList<>();
    // Of "alw p", the step stands for both parts: a premise need not hold in the first state.
    if (constraint.kind() != Constraint.Kind.INITIAL) {
      collect(
          formula instanceof Expr.Next next ? next.operand() : formula,
          Collections.newSetFromMap(new IdentityHashMap<>()),
          premises);
    }
    return premises;
  }

  private static void collect(Expr formula, Set<Expr> seen, List<Expr> premises) {
    if (formula instanceof Expr.And && seen.add(formula)) {
      formula.operands().forEach(operand -> collect(operand, seen, premises));
    } else if (formula instanceof Expr.Binary rule && rule.operator() == Operator.IMPLIES) {
      premises.add(rule.left());
    }
  }

  /**
   * A response has a bit that is set by its cause: the update is {@code next(bit) <-> (cause | bit)
   * & !effect}, or {@code cause | (bit & !effect)} if the effect must come later.
   */
  private static Optional<Expr> cause(Expr update) {
    if (!(update instanceof Expr.Binary iff
        && iff.operator() == Operator.IFF
        && iff.left() instanceof Expr.Next next)) {
      return Optional.empty();
    }
    Expr bit = next.operand();
    Expr raised = iff.right() instanceof Expr.And and ? and.operands().get(0) : iff.right();
    List<Expr> causes =
        raised.operands().stream()
            .filter(
                operand ->
                    !VariablesRead.of(operand).all().containsAll(VariablesRead.of(bit).all()))
            .toList();
    return raised instanceof Expr.Or && causes.size() == 1
        ? Optional.of(causes.get(0))
        : Optional.empty();
  }
}
