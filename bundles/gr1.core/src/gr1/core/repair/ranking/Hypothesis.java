package gr1.core.repair.ranking;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A proven repair, seen as a guess at the assumption that the author left out. */
public final class Hypothesis {
  /** A wording must be twice as likely to make up for this many more characters. */
  private static final double HALVING_LENGTH = 12;

  private final List<List<CandidateAssumption>> wordings = new ArrayList<>();
  private final ToDoubleFunction<List<CandidateAssumption>> prior;
  private final Assessment assessment;
  private final double millis;

  Hypothesis(
      List<CandidateAssumption> assumptions,
      ToDoubleFunction<List<CandidateAssumption>> prior,
      Assessment assessment,
      double millis) {
    this.prior = prior;
    this.assessment = assessment;
    this.millis = millis;
    wordings.add(assumptions);
  }

  /** Adds an equivalent repair. */
  void addWording(List<CandidateAssumption> assumptions) {
    if (!wordings.contains(assumptions)) {
      wordings.add(assumptions);
    }
  }

  /** The wording that was found first, which the assessment belongs to. */
  List<CandidateAssumption> assessed() {
    return wordings.get(0);
  }

  /** The wording that the author would most likely use, with a shorter one favoured. */
  public List<CandidateAssumption> assumptions() {
    return Collections.max(
        wordings,
        Comparator.comparingDouble(
            each ->
                prior.applyAsDouble(each)
                    / Math.pow(2, each.toString().length() / HALVING_LENGTH)));
  }

  public Assessment assessment() {
    return assessment;
  }

  /** When it was found, from the start of the search. */
  public double millis() {
    return millis;
  }

  /** In proportion to the chance that it is the missing assumption. */
  double weight() {
    return wordings.stream().mapToDouble(prior).sum() * assessment.plausibility();
  }

  int literals() {
    return CandidateAssumption.literals(assumptions());
  }

  /** What it asks for, without its premises. A value in the next step reads the same either way. */
  Set<String> demands() {
    return formulas()
        .map(formula -> isRule(formula) ? formula.operands().get(1) : formula)
        .map(effect -> ExprPrinter.print(effect).replaceAll("[()]", ""))
        .collect(Collectors.toSet());
  }

  /** The conjuncts of its premises. */
  Set<Expr> premises() {
    return formulas()
        .filter(Hypothesis::isRule)
        .map(rule -> rule.operands().get(0))
        .flatMap(
            premise ->
                premise instanceof Expr.And ? premise.operands().stream() : Stream.of(premise))
        .collect(Collectors.toSet());
  }

  private Stream<Expr> formulas() {
    return assumptions().stream().map(each -> each.assumption().instances().get(0));
  }

  private static boolean isRule(Expr formula) {
    return formula instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES;
  }

  /** The inputs that it binds. */
  Set<Variable> inputs() {
    return assumptions().stream()
        .flatMap(each -> each.variables().bound().stream())
        .collect(Collectors.toSet());
  }

  /** The kinds of constraint that it puts on them. */
  Set<Constraint.Kind> kinds() {
    return assumptions().stream().map(CandidateAssumption::kind).collect(Collectors.toSet());
  }
}
