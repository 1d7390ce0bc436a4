package gr1.lang.lower;

import gr1.core.spec.Expr;
import java.util.List;

/** What an expression unfolds to. */
sealed interface Value {
  /** A scalar. */
  record Term(Terms.Node node, TermFacts facts) implements Value {
    Expr expr() {
      return node.expr();
    }

    long low() {
      return node.low();
    }

    long high() {
      return node.high();
    }

    boolean is(boolean truth) {
      return expr() instanceof Expr.Truth constant && constant.value() == truth;
    }

    boolean isConstant() {
      return expr() instanceof Expr.Truth
          || expr() instanceof Expr.Numeral
          || expr() instanceof Expr.Symbol;
    }

    Term with(TermFacts other) {
      return new Term(node, other);
    }
  }

  /** An array. */
  record Cells(List<Value> cells) implements Value {}
}
