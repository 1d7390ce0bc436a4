package gr1.lang.lower;

import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Rewrites an expression so that it reads a stand-in wherever it read a next value. */
final class StandIns {
  private final Function<Variable, Expr> fresh;
  private final Map<Variable, Expr> standIns = new HashMap<>();
  private final Map<Expr, Expr> outside = new IdentityHashMap<>();
  private final Map<Expr, Expr> inside = new IdentityHashMap<>();

  private StandIns(Function<Variable, Expr> fresh) {
    this.fresh = fresh;
  }

  static Expr replaceNext(Expr expr, Function<Variable, Expr> fresh) {
    return new StandIns(fresh).rewrite(expr, false);
  }

  private Expr rewrite(Expr expr, boolean underNext) {
    Map<Expr, Expr> done = underNext ? inside : outside;
    Expr result = done.get(expr);
    if (result == null) {
      boolean shifted = underNext || expr instanceof Expr.Next;
      result =
          underNext && expr instanceof Expr.Read read
              ? standIns.computeIfAbsent(read.variable(), fresh)
              : rebuild(
                  expr, expr.operands().stream().map(part -> rewrite(part, shifted)).toList());
      done.put(expr, result);
    }
    return result;
  }

  private static Expr rebuild(Expr expr, List<Expr> parts) {
    if (expr instanceof Expr.Next) {
      return parts.get(0);
    } else if (expr instanceof Expr.Not) {
      return new Expr.Not(parts.get(0));
    } else if (expr instanceof Expr.And) {
      return new Expr.And(parts);
    } else if (expr instanceof Expr.Or) {
      return new Expr.Or(parts);
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), parts.get(0), parts.get(1));
    }
    return expr instanceof Expr.Choice
        ? new Expr.Choice(parts.get(0), parts.get(1), parts.get(2))
        : expr;
  }
}
