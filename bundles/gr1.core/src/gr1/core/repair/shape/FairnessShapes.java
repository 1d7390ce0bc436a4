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
import java.util.stream.Stream;

/** Something happens again and again, or in response to the system. */
final class FairnessShapes {
  /** Only the likeliest literals are tried in pairs. */
  private static final int MOST_PAIRED = 20;

  /** How often an effect is asked for two steps in a row, against once. */
  private static final double LASTING = 0.05;

  private FairnessShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    boolean writesResponses =
        file.assumptions().stream().anyMatch(line -> line.form() == Assumption.Form.RESPONSE);
    boolean writesFairness =
        file.assumptions().stream().anyMatch(line -> line.form() == Assumption.Form.FAIRNESS);
    double plain = writesResponses || file.hasPatterns() ? (writesFairness ? 0.35 : 0.15) : 0.6;
    Proposals proposals = new Proposals();
    Distribution<Expr> goals = goals(file, conditions);
    goals.forEach(
        (goal, weight) -> {
          // What the outputs steer does not recur by itself.
          boolean steered = file.variablesOf(goal).bound().stream().anyMatch(conditions::isSteered);
          proposals.add(Demand.eventually(goal), weight, steered ? plain / 3 : plain);
          if (ExprPrinter.literals(goal) == 1 && file.variablesOf(goal).onlyInputs()) {
            // A system that reacts a step late needs it to last.
            proposals
                .demands()
                .add(
                    Demand.eventually(Formulas.both(goal, Formulas.inNext(goal))),
                    LASTING * weight);
          }
        });
    for (Variable input : file.inputs()) {
      if (input.domain() instanceof Domain.Range && conditions.isSteered(input)) {
        for (Operator direction : List.of(Operator.GREATER, Operator.LESS)) {
          Expr moves = Formulas.compare(direction, Formulas.next(input), Formulas.now(input));
          proposals.demands().add(Demand.eventually(moves), 0.2);
        }
      }
    }
    // A monitor sums up the inputs so far, so it can be half of a pair.
    file.variables().stream()
        .filter(each -> each.origin() == Variable.Origin.MONITOR && each.domain().size() == 2)
        .forEach(
            each -> Formulas.codes(each).forEach(code -> goals.add(Formulas.is(each, code), 0.5)));
    List<Expr> literals =
        goals.values().stream()
            .filter(g -> ExprPrinter.literals(g) == 1)
            .limit(MOST_PAIRED)
            .toList();
    for (int i = 0; i < literals.size(); i++) {
      for (Expr second : literals.subList(i + 1, literals.size())) {
        Expr first = literals.get(i);
        if (Collections.disjoint(file.variablesOf(first).all(), file.variablesOf(second).all())) {
          double weight = goals.weight(first) * goals.weight(second) / goals.total();
          proposals.add(Demand.eventually(Formulas.both(first, second)), 0.25 * weight, 0.95);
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

  /** Conditions on one state that the environment has a say in, such as reaching a target. */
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
    for (Variable input : file.inputs()) {
      file.variables().stream()
          .filter(
              target ->
                  !target.isInput()
                      && target.domain().equals(input.domain())
                      && !(target.domain() instanceof Domain.Bool))
          .filter(target -> conditions.areNeighbours(input, target))
          .forEach(
              target ->
                  goals.add(
                      Formulas.compare(Operator.EQUAL, Formulas.now(input), Formulas.now(target)),
                      0.2 + NameTokens.similarity(input.name(), target.name())));
    }
    // What one response brings about, another often does too.
    file.assumptions().stream()
        .filter(line -> line.form() == Assumption.Form.RESPONSE)
        .map(Assumption::effect)
        .flatMap(
            effect -> effect instanceof Expr.Or ? effect.operands().stream() : Stream.of(effect))
        .filter(effect -> file.variablesOf(effect).hasInput() && !file.variablesOf(effect).isStep())
        .distinct()
        .forEach(effect -> goals.add(effect, 0.5));
    return goals;
  }
}
