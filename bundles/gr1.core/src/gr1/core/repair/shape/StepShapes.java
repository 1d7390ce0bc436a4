package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.List;

/** An input keeps its value, follows another variable, or moves by a small step. */
final class StepShapes {
  /** How many other variables an input is compared with. */
  private static final int MOST_PARTNERS = 4;

  /** The coordinates of one thing. A longer list of like names is an array in all but name. */
  private static final int MOST_COORDINATES = 3;

  private StepShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    Proposals proposals = new Proposals();
    for (Variable input : file.inputs()) {
      if (input.domain() instanceof Domain.Range) {
        moves(input, proposals);
      } else {
        takesValues(input, proposals);
      }
      follows(input, file, conditions, proposals);
      moveTogether(input, file, proposals);
    }
    file.assumptions().stream()
        .filter(line -> line.form() == Assumption.Form.STEP)
        .flatMap(line -> Formulas.conjuncts(line.written()))
        .filter(Formulas::isImplication)
        .map(rule -> rule.operands().get(1))
        .filter(effect -> file.variablesOf(effect).isStep())
        .distinct()
        .forEach(effect -> proposals.demands().add(Demand.inThisStep(effect), 0.1));
    return proposals;
  }

  private static Expr keeps(Variable input) {
    return Formulas.compare(Operator.EQUAL, Formulas.next(input), Formulas.now(input));
  }

  private static Expr smallStep(Variable input) {
    return Definition.SMALL_STEP.use(List.of(Formulas.now(input)));
  }

  private static void takesValues(Variable input, Proposals proposals) {
    List<Long> codes = Formulas.codes(input);
    double each = 1.0 / codes.size();
    for (long code : codes) {
      Expr is = Formulas.is(input, code);
      Expr other = Formulas.negation(is);
      proposals.demands().add(Demand.inThisStep(Formulas.inNext(is)), 0.4 * each);
      if (codes.size() > 2) {
        proposals.demands().add(Demand.inThisStep(Formulas.inNext(other)), 0.1 * each);
      }
      proposals.add(Demand.inThisStep(is, Formulas.inNext(is)), 0.3 * each, 0.35);
      proposals.add(Demand.inThisStep(is, Formulas.inNext(other)), 0.12 * each, 0.4);
      if (codes.size() > 2) {
        // It never goes back to this value, or cannot jump to it from another.
        proposals.add(Demand.inThisStep(other, Formulas.inNext(other)), 0.08 * each, 0.5);
      }
    }
    proposals.add(Demand.inThisStep(keeps(input)), 0.2, 0.02);
  }

  private static void moves(Variable input, Proposals proposals) {
    Expr now = Formulas.now(input);
    Expr next = Formulas.next(input);
    proposals.add(Demand.inThisStep(keeps(input)), 0.35, 0.02);
    if (input.domain().size() > 2) {
      proposals.add(Demand.inThisStep(smallStep(input)), 0.25, 0.85);
    }
    for (Operator direction : List.of(Operator.PLUS, Operator.MINUS)) {
      Expr moved = new Expr.Binary(direction, now, new Expr.Numeral(1));
      proposals
          .demands()
          .add(Demand.inThisStep(Formulas.compare(Operator.EQUAL, next, moved)), 0.08);
    }
    for (Operator order : List.of(Operator.AT_LEAST, Operator.AT_MOST)) {
      proposals.add(Demand.inThisStep(Formulas.compare(order, next, now)), 0.07, 0.15);
    }
    for (long bound : List.of(0L, input.domain().size() - 1)) {
      proposals.demands().add(Demand.inThisStep(Formulas.inNext(Formulas.is(input, bound))), 0.04);
    }
  }

  private static void follows(
      Variable input, WrittenFile file, Conditions conditions, Proposals proposals) {
    boolean numeric = input.domain() instanceof Domain.Range;
    Distribution<Variable> partners = new Distribution<>();
    for (Variable other : file.variables()) {
      boolean comparable =
          numeric ? other.domain() instanceof Domain.Range : other.domain().equals(input.domain());
      if (comparable && !other.equals(input) && other.origin() != Variable.Origin.PAST) {
        partners.add(
            other,
            (NameTokens.similarity(input.name(), other.name())
                    + (conditions.areNeighbours(input, other) ? 0.3 : 0))
                * (other.isInput() ? 0.03 : 1)
                * (other.domain().equals(input.domain()) ? 1 : 0.4));
      }
    }
    List<Operator> relations =
        numeric
            ? List.of(Operator.EQUAL, Operator.AT_MOST, Operator.AT_LEAST, Operator.UNEQUAL)
            : List.of(Operator.EQUAL);
    partners
        .heaviest(MOST_PARTNERS)
        .forEach(
            (other, weight) -> {
              for (Operator relation : relations) {
                Expr effect = Formulas.compare(relation, Formulas.next(input), Formulas.now(other));
                proposals.add(Demand.inThisStep(effect), 0.08 * weight, 0.6);
              }
            });
  }

  /** Integers whose names differ in one token are often the coordinates of one thing. */
  private static void moveTogether(Variable first, WrittenFile file, Proposals proposals) {
    List<Variable> group =
        file.inputs().stream()
            .filter(other -> other.domain() instanceof Domain.Range)
            .filter(other -> NameTokens.similarity(first.name(), other.name()) >= 0.5)
            .toList();
    if (group.size() > 1 && group.size() <= MOST_COORDINATES && group.get(0).equals(first)) {
      Expr rest = Expr.and(group.stream().map(StepShapes::keeps).toList());
      proposals.add(Demand.inThisStep(rest), 0.4, 0.02);
      Expr steps = Expr.and(group.stream().map(StepShapes::smallStep).toList());
      proposals.add(Demand.inThisStep(steps), 0.3, 0.85);
    }
  }
}
