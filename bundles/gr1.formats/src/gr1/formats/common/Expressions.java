package gr1.formats.common;

import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Counts the shared parts of expressions, and builds chains of one operator. */
public final class Expressions {
  /** Up to this many operands print without parentheses; more would make a deep tree. */
  private static final int SHORT_CHAIN = 8;

  private Expressions() {}

  /** How often each part is an operand, not looking inside the parts that are opaque. */
  public static Map<Expr, Integer> uses(Expr expr, Predicate<Expr> opaque) {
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
  public static Expr chain(Operator operator, List<Expr> operands) {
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
  public static int chainDepth(int size) {
    return size <= SHORT_CHAIN ? size - 1 : 1 + chainDepth((size + 1) / 2);
  }
}
