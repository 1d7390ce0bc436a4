package gr1.core.spec;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * Maps a rule over expressions from the leaves up. A shared part is rewritten once and stays
 * shared, also between calls of one rewriter, and a part that does not change keeps its identity.
 */
public final class ExprRewriter {
  private final Map<Expr, Expr> done = new IdentityHashMap<>();
  private final BinaryOperator<Expr> rule;

  /** The rule is given each part twice: as it was, and with its operands rewritten. */
  public ExprRewriter(BinaryOperator<Expr> rule) {
    this.rule = rule;
  }

  /** Replaces each read of a variable by what the function gives for it. */
  public static ExprRewriter substituting(Function<Variable, Expr> substitute) {
    return new ExprRewriter(
        (old, part) -> {
          Expr result = part instanceof Expr.Read read ? substitute.apply(read.variable()) : part;
          return result instanceof Expr.Read && result.equals(part) ? part : result;
        });
  }

  /** Replaces each {@code next(e)} by {@code e}, with the function's value for each variable. */
  public static ExprRewriter substitutingNext(Function<Variable, Expr> substitute) {
    ExprRewriter inside = substituting(substitute);
    return new ExprRewriter(
        (old, part) -> part instanceof Expr.Next next ? inside.rewrite(next.operand()) : part);
  }

  // Identity is the point: comparing by value would walk a shared part once for each path to it.
  @SuppressWarnings("ReferenceEquality")
  public Expr rewrite(Expr expr) {
    Expr result = done.get(expr);
    if (result == null) {
      List<Expr> operands = new ArrayList<>();
      boolean changed = false;
      for (Expr operand : expr.operands()) {
        Expr rewritten = rewrite(operand);
        changed |= rewritten != operand;
        operands.add(rewritten);
      }
      result = rule.apply(expr, changed ? withOperands(expr, operands) : expr);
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
    } else if (expr instanceof Expr.Use use) {
      return use.definition().use(operands);
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), operands.get(0), operands.get(1));
    }
    return new Expr.Choice(operands.get(0), operands.get(1), operands.get(2));
  }
}
