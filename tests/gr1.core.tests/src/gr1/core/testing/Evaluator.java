package gr1.core.testing;

import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.util.Map;

/** Evaluates an expression by its definition, on two valuations. */
public final class Evaluator {
  private Evaluator() {}

  public static boolean holds(Expr formula, Map<Variable, Long> now, Map<Variable, Long> next) {
    return (Boolean) value(formula, now, next);
  }

  private static Object value(Expr expr, Map<Variable, Long> now, Map<Variable, Long> next) {
    if (expr instanceof Expr.Truth truth) {
      return truth.value();
    } else if (expr instanceof Expr.Numeral numeral) {
      return numeral.value();
    } else if (expr instanceof Expr.Symbol symbol) {
      return symbol.name();
    } else if (expr instanceof Expr.Read read) {
      return value(read.variable().domain().value(now.get(read.variable())), now, next);
    } else if (expr instanceof Expr.Next step) {
      return value(step.operand(), next, null);
    } else if (expr instanceof Expr.Not not) {
      return !holds(not.operand(), now, next);
    } else if (expr instanceof Expr.And) {
      return expr.operands().stream().allMatch(operand -> holds(operand, now, next));
    } else if (expr instanceof Expr.Or) {
      return expr.operands().stream().anyMatch(operand -> holds(operand, now, next));
    } else if (expr instanceof Expr.Choice choice) {
      return value(
          holds(choice.condition(), now, next) ? choice.then() : choice.otherwise(), now, next);
    }
    Expr.Binary binary = (Expr.Binary) expr;
    Object a = value(binary.left(), now, next);
    Object b = value(binary.right(), now, next);
    return switch (binary.operator()) {
      case IMPLIES -> !(Boolean) a || (Boolean) b;
      case IFF, EQUAL -> a.equals(b);
      case XOR, UNEQUAL -> !a.equals(b);
      case LESS -> (Long) a < (Long) b;
      case AT_MOST -> (Long) a <= (Long) b;
      case GREATER -> (Long) a > (Long) b;
      case AT_LEAST -> (Long) a >= (Long) b;
      case PLUS -> (Long) a + (Long) b;
      case MINUS -> (Long) a - (Long) b;
      case TIMES -> (Long) a * (Long) b;
      case MODULO -> Math.floorMod((Long) a, (Long) b);
    };
  }
}
