package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.Collections;
import java.util.List;

/** Something happens again and again, or in response to the system. */
final class FairnessShapes {
  /** With more literals than this, their pairs are too many to try. */
  private static final int MOST_PAIRED = 24;

  private FairnessShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    boolean writesResponses =
        file.assumptions().stream().anyMatch(line -> line.form() == Assumption.Form.RESPONSE);
    double plain = writesResponses ? 0.35 : 0.8;
    Proposals proposals = new Proposals();
    Distribution<Expr> goals = goals(file, conditions);
    goals.forEach(
        (goal, weight) -> {
          // What the outputs steer does not recur by itself.
          boolean steered = file.variablesOf(goal).bound().stream().anyMatch(conditions::isSteered);
          proposals.add(Demand.eventually(goal), weight, steered ? plain / 3 : plain);
        });
    for (Variable input : file.inputs()) {
      if (input.domain() instanceof Domain.Range && conditions.isSteered(input)) {
        for (Operator direction : List.of(Operator.GREATER, Operator.LESS)) {
          Expr moves = Formulas.compare(direction, Formulas.next(input), Formulas.now(input));
          proposals.demands().add(Demand.eventually(moves), 0.2);
        }
      }
    }
    List<Expr> literals =
        goals.values().stream().filter(g -> ExprPrinter.literals(g) == 1).toList();
    for (int i = 0; literals.size() <= MOST_PAIRED && i < literals.size(); i++) {
      for (Expr second : literals.subList(i + 1, literals.size())) {
        Expr first = literals.get(i);
        if (Collections.disjoint(file.variablesOf(first).all(), file.variablesOf(second).all())) {
          double weight = goals.weight(first) * goals.weight(second) / goals.total();
          proposals.add(Demand.eventually(Formulas.both(first, second)), 0.4 * weight, 0.95);
          proposals
              .lines()
              .add(
                  new Assumption(Assumption.Form.FAIRNESS, Expr.or(List.of(first, second))),
                  0.15 * weight);
        }
      }
    }
    return proposals;
  }

  /** Conditions on one state that the environment has a say in. */
  private static Distribution<Expr> goals(WrittenFile file, Conditions conditions) {
    Distribution<Expr> goals = new Distribution<>();
    conditions
        .all()
        .forEach(
            (condition, weight) -> {
              VariablesRead read = file.variablesOf(condition);
              if (!read.isStep() && read.hasInput() && !(condition instanceof Expr.Use)) {
                double brevity = ExprPrinter.literals(condition) == 1 ? 1 : 0.3;
                goals.add(condition, Math.sqrt(weight) * brevity * (read.onlyInputs() ? 1 : 0.3));
              }
            });
    return goals;
  }
}
