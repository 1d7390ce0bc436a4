package gr1.lang.lower;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import gr1.lang.lower.Value.Term;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Builds terms. Equal ones share one expression, and constants are folded away. */
final class Terms {
  /** A term of this many nodes is too long to serve as a name in a repair. */
  private static final int UNWRITABLE = 100;

  /** A distinct expression. It is equal only to itself, since comparing two walks them. */
  static final class Node {
    private final Expr expr;
    private final List<Node> operands;
    private final long low;
    private final long high;
    private final int depth;
    private final int size;

    private Node(Expr expr, List<Node> operands, long low, long high) {
      this.expr = expr;
      this.operands = operands;
      this.low = low;
      this.high = high;
      int deepest = 0;
      int total =
          expr instanceof Expr.Choice
                  || (expr instanceof Expr.Read read && read.variable().isHidden())
              ? UNWRITABLE
              : 1;
      for (Node operand : operands) {
        deepest = Math.max(deepest, operand.depth);
        total = Math.min(UNWRITABLE, total + operand.size);
      }
      depth = deepest + 1;
      size = total;
    }

    Expr expr() {
      return expr;
    }

    /** No value of an integer is lower. */
    long low() {
      return low;
    }

    /** No value of an integer is higher. */
    long high() {
      return high;
    }

    /** Whether it prints as a short text in the user's names. */
    boolean isWritable() {
      return size < UNWRITABLE;
    }
  }

  private record Key(Object head, List<Node> operands) {}

  private final Map<Key, Node> nodes = new HashMap<>();
  private final Allowance operations = new Allowance(Limit.UNFOLDING);

  /** Counts work towards {@link Limit#UNFOLDING}. Callers scale down steps cheaper than a term. */
  void spend(long amount) {
    operations.spend(amount);
  }

  Term truth(boolean value) {
    return leaf(value ? Expr.Truth.TRUE : Expr.Truth.FALSE, 0, 0);
  }

  Term numeral(long value) {
    return leaf(new Expr.Numeral(value), value, value);
  }

  Term symbol(String name) {
    return leaf(new Expr.Symbol(name), 0, 0);
  }

  Term value(Domain domain, long code) {
    Expr value = domain.value(code);
    return value instanceof Expr.Numeral numeral ? numeral(numeral.value()) : leaf(value, 0, 0);
  }

  Term read(Variable variable) {
    return variable.domain() instanceof Domain.Range range
        ? leaf(new Expr.Read(variable), range.low(), range.high())
        : leaf(new Expr.Read(variable), 0, 0);
  }

  Term next(Term operand, EObject site) {
    operand
        .facts()
        .refuseNext(
            "'next' inside 'next' is outside GR(1), which relates a state only to the one after it. Shift the formula back a step with PREV: 'p -> next(next(q))' is 'PREV(p) -> next(q)'.");
    Term shifted =
        operand.isConstant()
            ? operand
            : make(
                Expr.Next.class,
                List.of(operand),
                operand.low(),
                operand.high(),
                () -> new Expr.Next(operand.expr()));
    return shifted.with(operand.facts().underNext(site));
  }

  Term not(Term operand) {
    if (operand.isConstant()) {
      return truth(operand.is(false)).with(operand.facts());
    } else if (operand.expr() instanceof Expr.Not) {
      return new Term(operand.node().operands.get(0), operand.facts());
    }
    return make(Expr.Not.class, List.of(operand), 0, 0, () -> new Expr.Not(operand.expr()));
  }

  Term and(Term left, Term right) {
    return and(List.of(left, right));
  }

  Term and(List<Term> operands) {
    return junction(operands, true);
  }

  Term or(Term left, Term right) {
    return or(List.of(left, right));
  }

  Term or(List<Term> operands) {
    return junction(operands, false);
  }

  private Term junction(List<Term> operands, boolean neutral) {
    spend(operands.size() / 8);
    List<Term> kept = new ArrayList<>();
    for (Term operand : operands) {
      if (operand.is(!neutral)) {
        return folded(operand, operands);
      } else if (!operand.is(neutral)) {
        kept.add(operand);
      }
    }
    if (kept.size() < 2) {
      return folded(kept.isEmpty() ? truth(neutral) : kept.get(0), operands);
    }
    List<Expr> exprs = kept.stream().map(Term::expr).toList();
    return folded(
        make(
            neutral ? Expr.And.class : Expr.Or.class,
            kept,
            0,
            0,
            () -> neutral ? new Expr.And(exprs) : new Expr.Or(exprs)),
        operands);
  }

  Term implies(Term premise, Term conclusion) {
    return premise.isConstant() || conclusion.isConstant()
        ? or(not(premise), conclusion)
        : binary(Operator.IMPLIES, premise, conclusion, 0, 0);
  }

  /** One of {@code <->}, {@code xor}, and {@code =} and {@code !=} on anything but integers. */
  Term equality(Operator operator, Term left, Term right) {
    boolean same = operator == Operator.IFF || operator == Operator.EQUAL;
    List<Term> both = List.of(left, right);
    if (left.isConstant() && right.isConstant()) {
      return folded(truth(left.node().equals(right.node()) == same), both);
    } else if (left.expr() instanceof Expr.Truth) {
      return folded(left.is(same) ? right : not(right), both);
    } else if (right.expr() instanceof Expr.Truth) {
      return folded(right.is(same) ? left : not(left), both);
    }
    return binary(operator, left, right, 0, 0);
  }

  Term iff(Term left, Term right) {
    return equality(Operator.IFF, left, right);
  }

  Term choice(Term condition, Term then, Term otherwise) {
    List<Term> all = List.of(condition, then, otherwise);
    if (condition.isConstant() || then.node().equals(otherwise.node())) {
      return folded(condition.is(true) ? then : otherwise, all);
    }
    return make(
        Expr.Choice.class,
        all,
        Math.min(then.low(), otherwise.low()),
        Math.max(then.high(), otherwise.high()),
        () -> new Expr.Choice(condition.expr(), then.expr(), otherwise.expr()));
  }

  Term binary(Operator operator, Term left, Term right, long low, long high) {
    return make(
        operator,
        List.of(left, right),
        low,
        high,
        () -> new Expr.Binary(operator, left.expr(), right.expr()));
  }

  /** Joins terms by an associative operator, in a tree of logarithmic depth. */
  static Term balanced(List<Term> operands, BinaryOperator<Term> join) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    int middle = (operands.size() + 1) / 2;
    return join.apply(
        balanced(operands.subList(0, middle), join),
        balanced(operands.subList(middle, operands.size()), join));
  }

  /** A result with the facts of all that it was simplified from. */
  static Term folded(Term result, List<Term> operands) {
    TermFacts facts = TermFacts.NONE;
    for (Term operand : operands) {
      facts = facts.and(operand.facts());
    }
    return result.with(facts);
  }

  private Term leaf(Expr expr, long low, long high) {
    return make(expr, List.of(), low, high, () -> expr);
  }

  private Term make(Object head, List<Term> operands, long low, long high, Supplier<Expr> expr) {
    spend(1);
    Node[] parts = new Node[operands.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = operands.get(i).node();
    }
    Node node =
        nodes.computeIfAbsent(
            new Key(head, List.of(parts)), key -> new Node(expr.get(), key.operands(), low, high));
    if (node.depth > Limit.DEPTH.max()) {
      throw new Refusal(Limit.DEPTH);
    }
    return folded(new Term(node, TermFacts.NONE), operands);
  }
}
