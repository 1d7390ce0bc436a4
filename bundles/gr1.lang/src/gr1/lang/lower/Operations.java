package gr1.lang.lower;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.lang.lower.Value.Cells;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Chain;
import gr1.lang.model.Conditional;
import gr1.lang.model.Expression;
import gr1.lang.model.Fold;
import gr1.lang.model.Infix;
import gr1.lang.model.Member;
import gr1.lang.model.Membership;
import gr1.lang.model.Unary;
import gr1.lang.types.EnumerationOrders;
import gr1.lang.types.Operators;
import gr1.lang.types.Typing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The meaning of each operator. */
final class Operations {
  /** A comparison of a variable quantity, from low to high, that has only ever one outcome. */
  record Foregone(boolean outcome, Expression quantity, long low, long high) {}

  private final Evaluator evaluator;
  private final Typing typing;
  private final Terms terms;
  private final IntegerTerms arithmetic;
  private final PastBits past;
  private final Map<EObject, Optional<Foregone>> comparisons = new LinkedHashMap<>();

  Operations(Evaluator evaluator, Typing typing, PastBits past) {
    this.evaluator = evaluator;
    this.typing = typing;
    this.past = past;
    terms = evaluator.terms();
    arithmetic = evaluator.arithmetic();
  }

  /** Each comparison of integers so far, and its outcome if that was foregone in every instance. */
  Map<EObject, Optional<Foregone>> comparisons() {
    return comparisons;
  }

  Value apply(Expression expression, Bindings bindings) {
    if (expression instanceof Chain chain) {
      return chain(chain, bindings);
    } else if (expression instanceof Unary unary) {
      return unary(unary, bindings);
    } else if (expression instanceof Membership membership) {
      return membership(membership, bindings);
    } else if (expression instanceof Fold fold) {
      return fold(fold, bindings);
    }
    Conditional conditional = (Conditional) expression;
    return terms.choice(
        evaluator.term(conditional.getCondition(), bindings),
        evaluator.term(conditional.getThen(), bindings),
        evaluator.term(conditional.getOtherwise(), bindings));
  }

  private Value unary(Unary unary, Bindings bindings) {
    Value operand = evaluator.value(unary.getOperand(), bindings);
    PastBits.Source source = new PastBits.Source(unary, unary, bindings.isEmpty());
    return evaluator.map(
        operand,
        term ->
            switch (unary.getOperator()) {
              case NOT -> terms.not(term);
              case NEGATE -> arithmetic.minus(terms.numeral(0), term);
              case NEXT -> terms.next(term, unary);
              case PREVIOUS -> past.bit(PastBits.Kind.PREV, List.of(term), source);
              case ONCE -> past.bit(PastBits.Kind.ONCE, List.of(term), source);
              case HISTORICALLY -> past.bit(PastBits.Kind.HISTORICALLY, List.of(term), source);
            });
  }

  private Term chain(Chain chain, Bindings bindings) {
    List<Term> operands = evaluator.terms(chain.getOperands(), bindings);
    List<Infix> operators = chain.getOperators();
    Infix first = operators.get(0);
    List<String> order = typing.orders().of(chain);
    if (order != null) {
      boolean descending = first == Infix.GREATER || first == Infix.AT_LEAST;
      boolean strict = first == Infix.LESS || first == Infix.GREATER;
      return precedes(
          operands.get(descending ? 1 : 0), operands.get(descending ? 0 : 1), strict, order);
    } else if (Operators.compares(first)) {
      return comparison(chain, Operator.valueOf(first.name()), chain.getOperands(), operands);
    } else if (first == Infix.PLUS || first == Infix.MINUS) {
      return sum(operators, operands);
    }
    // Left to right, a run of the same operator at a time.
    Term result = operands.get(0);
    for (int from = 0; from < operators.size(); ) {
      int to = from + 1;
      while (to < operators.size()
          && operators.get(to) == operators.get(from)
          && takesMany(operators.get(from))) {
        to++;
      }
      List<Term> run = new ArrayList<>(operands.subList(from, to + 1));
      run.set(0, result);
      Expression last = chain.getOperands().get(to);
      PastBits.Source source = new PastBits.Source(chain, last, bindings.isEmpty());
      result = join(operators.get(from), run, chain, source);
      from = to;
    }
    return result;
  }

  /** One value of an enumeration comes before another: a case for each value of the first. */
  private Term precedes(Term low, Term high, boolean strict, List<String> order) {
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    if (!isOrdered(low.expr(), order, seen) || !isOrdered(high.expr(), order, seen)) {
      throw new Refusal(EnumerationOrders.AMBIGUOUS);
    }
    List<Term> highs =
        order.stream()
            .map(value -> terms.equality(Operator.EQUAL, high, terms.symbol(value)))
            .toList();
    List<Term> cases = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      Term here = terms.equality(Operator.EQUAL, low, terms.symbol(order.get(i)));
      if (!here.is(false)) {
        cases.add(terms.and(here, terms.or(highs.subList(strict ? i + 1 : i, highs.size()))));
      }
    }
    return Terms.folded(terms.or(cases), List.of(low, high));
  }

  /** An argument or a branch of ite may have the values of its type in another order. */
  private boolean isOrdered(Expr value, List<String> order, Set<Expr> seen) {
    terms.spend(1);
    if (value instanceof Expr.Read read) {
      return read.variable().domain().equals(new Domain.Enumeration(order));
    }
    List<Expr> sources =
        value instanceof Expr.Choice choice
            ? List.of(choice.then(), choice.otherwise())
            : value.operands();
    return !seen.add(value) || sources.stream().allMatch(source -> isOrdered(source, order, seen));
  }

  private static boolean takesMany(Infix operator) {
    return operator != Infix.DIVIDE && operator != Infix.SINCE && operator != Infix.TRIGGERED;
  }

  private Term join(Infix operator, List<Term> run, Chain chain, PastBits.Source source) {
    Term last = run.get(run.size() - 1);
    return switch (operator) {
      case AND -> terms.and(run);
      case OR -> terms.or(run);
      case IMPLIES -> terms.implies(terms.and(run.subList(0, run.size() - 1)), last);
      case IFF -> Terms.balanced(run, terms::iff);
      case XOR -> Terms.balanced(run, (a, b) -> terms.equality(Operator.XOR, a, b));
      case TIMES -> Terms.balanced(run, arithmetic::times);
      case DIVIDE -> arithmetic.divide(run.get(0), last, chain);
      case MODULO -> arithmetic.modulo(run.get(0), last);
      case SINCE -> past.bit(PastBits.Kind.S, run, source);
      case TRIGGERED -> past.bit(PastBits.Kind.T, run, source);
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  private Term sum(List<Infix> operators, List<Term> operands) {
    List<Term> added = new ArrayList<>(List.of(operands.get(0)));
    List<Term> taken = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      (operators.get(i) == Infix.PLUS ? added : taken).add(operands.get(i + 1));
    }
    Term total = Terms.balanced(added, arithmetic::plus);
    return taken.isEmpty()
        ? total
        : arithmetic.minus(total, Terms.balanced(taken, arithmetic::plus));
  }

  private Term comparison(
      EObject site, Operator operator, List<Expression> sides, List<Term> values) {
    Term left = values.get(0);
    Term right = values.get(1);
    if (!typing.isInteger(sides.get(0))) {
      return terms.equality(operator, left, right);
    }
    Term result = arithmetic.compare(operator, left, right);
    // A bound that always holds, such as n >= 0, is a common way to write and no mistake.
    boolean suspect = result.is(false) || (result.is(true) && operator == Operator.UNEQUAL);
    int variable = left.isConstant() ? 1 : 0;
    Term quantity = values.get(variable);
    Optional<Foregone> now =
        suspect && !quantity.isConstant()
            ? Optional.of(
                new Foregone(result.is(true), sides.get(variable), quantity.low(), quantity.high()))
            : Optional.empty();
    comparisons.merge(site, now, (before, again) -> again.isPresent() ? before : again);
    return result;
  }

  private Term membership(Membership membership, Bindings bindings) {
    Term element = evaluator.term(membership.getElement(), bindings);
    List<Term> cases = new ArrayList<>();
    for (Member member : membership.getMembers()) {
      Term value = evaluator.term(member.getValue(), bindings);
      if (member.getLast() == null) {
        List<Expression> sides = List.of(membership.getElement(), member.getValue());
        cases.add(comparison(member, Operator.EQUAL, sides, List.of(element, value)));
      } else {
        Term last = evaluator.term(member.getLast(), bindings);
        if (last.low() < value.low()) {
          throw new Refusal(member, "This range is empty. Write the lower bound first.");
        }
        cases.add(
            terms.and(
                arithmetic.compare(Operator.AT_LEAST, element, value),
                arithmetic.compare(Operator.AT_MOST, element, last)));
      }
    }
    Term any = terms.or(cases);
    return membership.isNegated() ? terms.not(any) : any;
  }

  private Term fold(Fold fold, Bindings bindings) {
    List<Term> cells =
        ((Cells) evaluator.value(fold.getArray(), bindings))
            .cells().stream().map(Term.class::cast).toList();
    return switch (fold.getOperator()) {
      case ALL -> terms.and(cells);
      case ANY -> terms.or(cells);
      case SUM ->
          Terms.balanced(
              typing.isInteger(fold.getArray()) ? cells : counted(cells), arithmetic::plus);
      case PRODUCT -> Terms.balanced(cells, arithmetic::times);
      case MIN -> Terms.balanced(cells, arithmetic::min);
      case MAX -> Terms.balanced(cells, arithmetic::max);
    };
  }

  private List<Term> counted(List<Term> conditions) {
    return conditions.stream()
        .map(cell -> terms.choice(cell, terms.numeral(1), terms.numeral(0)))
        .toList();
  }
}
