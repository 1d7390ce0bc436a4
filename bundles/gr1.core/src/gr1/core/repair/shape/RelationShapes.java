package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.List;

/** Something holds of the inputs in every state. */
final class RelationShapes {
  /** Each input is related to this many others, those that are most like it. */
  private static final int MOST_PARTNERS = 6;

  /** With more values than this, their pairs are too many to try. */
  private static final int MOST_VALUES = 4;

  private RelationShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    Proposals proposals = new Proposals();
    conditions
        .all()
        .forEach(
            (condition, weight) -> {
              VariablesRead read = file.variablesOf(condition);
              if (!read.isStep() && read.onlyInputs() && !(condition instanceof Expr.Use)) {
                always(condition, 0.2 * Math.sqrt(weight), proposals);
              }
            });
    List<Variable> inputs = file.inputs();
    for (int i = 0; i < inputs.size(); i++) {
      Variable first = inputs.get(i);
      Distribution<Variable> partners = new Distribution<>();
      for (Variable second : inputs.subList(i + 1, inputs.size())) {
        // Related inputs are named alike, or declared together.
        double together =
            second.equals(inputs.get(i + 1)) && first.domain().equals(second.domain()) ? 0.15 : 0;
        partners.add(second, 0.03 + together + NameTokens.similarity(first.name(), second.name()));
      }
      partners
          .heaviest(MOST_PARTNERS)
          .forEach((second, weight) -> relate(first, second, weight, proposals));
    }
    return proposals;
  }

  private static void always(Expr formula, double weight, Proposals proposals) {
    proposals.lines().add(new Assumption(Assumption.Form.ALWAYS, formula), weight);
  }

  private static void relate(Variable first, Variable second, double weight, Proposals proposals) {
    boolean numeric =
        first.domain() instanceof Domain.Range && second.domain() instanceof Domain.Range;
    boolean sameValues =
        first.domain() instanceof Domain.Enumeration && first.domain().equals(second.domain());
    for (Operator relation : Operator.values()) {
      boolean equality = relation == Operator.EQUAL || relation == Operator.UNEQUAL;
      if (relation.isComparison() && (numeric || (sameValues && equality))) {
        Expr related = Formulas.compare(relation, Formulas.now(first), Formulas.now(second));
        always(related, weight * (relation == Operator.EQUAL ? 0.1 : 0.4), proposals);
      }
    }
    if (numeric || Math.max(first.domain().size(), second.domain().size()) > MOST_VALUES) {
      return;
    }
    double each = 4 * weight / (first.domain().size() * second.domain().size());
    for (long one : Formulas.codes(first)) {
      for (long other : Formulas.codes(second)) {
        exclude(Formulas.is(first, one), Formulas.is(second, other), each, proposals);
      }
    }
  }

  /** That two literals never hold together, with as few negations as may be. */
  private static void exclude(Expr first, Expr second, double weight, Proposals proposals) {
    if (first instanceof Expr.Not && second instanceof Expr.Not) {
      always(Expr.or(List.of(Expr.not(first), Expr.not(second))), 0.1 * weight, proposals);
    } else if (first instanceof Expr.Not) {
      always(Expr.implies(second, Expr.not(first)), 0.3 * weight, proposals);
    } else if (second instanceof Expr.Not) {
      always(Expr.implies(first, Expr.not(second)), 0.3 * weight, proposals);
    } else {
      always(Expr.not(Formulas.both(first, second)), weight, proposals);
    }
  }
}
