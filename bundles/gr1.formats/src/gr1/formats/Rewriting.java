package gr1.formats;

import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** Walks over expressions that visit a shared part once, as memory buffers need. */
final class Rewriting {
  private static final int SHORT_CHAIN = 8;

  private final Map<Expr, Expr> done = new IdentityHashMap<>();
  private final BinaryOperator<Expr> rule;

  private Rewriting(BinaryOperator<Expr> rule) {
    this.rule = rule;
  }

  /** The rule is given each part as it was and with its operands rewritten, leaves first. */
  static Expr bottomUp(Expr expr, BinaryOperator<Expr> rule) {
    return new Rewriting(rule).rewrite(expr);
  }

  /** How often each part is an operand, not looking inside the parts that are opaque. */
  static Map<Expr, Integer> uses(Expr expr, Predicate<Expr> opaque) {
    Map<Expr, Integer> uses = new IdentityHashMap<>();
    List<Expr> open = new ArrayList<>(List.of(expr));
    while (!open.isEmpty()) {
      Expr part = open.remove(open.size() - 1);
      if (uses.merge(part, 1, Integer::sum) == 1 && !opaque.test(part)) {
        open.addAll(part.operands());
      }
    }
    return uses;
  }

  /** Joins operands by an associative operator; a long chain as a balanced tree. */
  static Expr chain(Operator operator, List<Expr> operands) {
    int size = operands.size();
    if (size == 1) {
      return operands.get(0);
    }
    int split = size <= SHORT_CHAIN ? size - 1 : size / 2;
    return new Expr.Binary(
        operator,
        chain(operator, operands.subList(0, split)),
        chain(operator, operands.subList(split, size)));
  }

  /** How many levels {@link #chain} puts above its operands, at most. */
  static int chainDepth(int size) {
    return size <= SHORT_CHAIN ? size - 1 : 1 + chainDepth((size + 1) / 2);
  }

  private Expr rewrite(Expr expr) {
    Expr result = done.get(expr);
    if (result == null) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : expr.operands()) {
        operands.add(rewrite(operand));
      }
      result = rule.apply(expr, withOperands(expr, operands));
      done.put(expr, result);
    }
    return result;
  }

  private static Expr withOperands(Expr expr, List<Expr> operands) {
    if (expr instanceof Expr.Next) {
      return new Expr.Next(operands.get(0));
    } else if (expr instanceof Expr.Not) {
      return Expr.not(operands.get(0));
    } else if (expr instanceof Expr.And) {
      return Expr.and(operands);
    } else if (expr instanceof Expr.Or) {
      return Expr.or(operands);
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), operands.get(0), operands.get(1));
    } else if (expr instanceof Expr.Choice) {
      return new Expr.Choice(operands.get(0), operands.get(1), operands.get(2));
    }
    return expr;
  }
}
