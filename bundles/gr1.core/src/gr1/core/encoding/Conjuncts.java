package gr1.core.encoding;

import gr1.core.spec.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Splits a formula at its outermost conjunctions, so that the transitions stay in small parts. */
final class Conjuncts {
  private Conjuncts() {}

  static List<Expr> of(Expr formula) {
    List<Expr> conjuncts = new ArrayList<>();
    collect(formula, Collections.newSetFromMap(new IdentityHashMap<>()), conjuncts);
    return conjuncts;
  }

  private static void collect(Expr formula, Set<Expr> seen, List<Expr> conjuncts) {
    if (!seen.add(formula)) {
      return;
    }
    if (formula instanceof Expr.And) {
      formula.operands().forEach(operand -> collect(operand, seen, conjuncts));
    } else if (formula instanceof Expr.Next next && next.operand() instanceof Expr.And and) {
      of(and).forEach(conjunct -> conjuncts.add(new Expr.Next(conjunct)));
    } else {
      conjuncts.add(formula);
    }
  }
}
