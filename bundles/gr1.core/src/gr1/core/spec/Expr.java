package gr1.core.spec;

import java.util.List;

/**
 * A well-typed expression over the current and the next state. Arithmetic is exact. Subexpressions
 * may be shared, and the engine then encodes them once.
 */
public sealed interface Expr {
  /** The direct subexpressions. */
  default List<Expr> operands() {
    return List.of();
  }

  /** A Boolean constant. */
  record Truth(boolean value) implements Expr {
    public static final Expr TRUE = new Truth(true);
    public static final Expr FALSE = new Truth(false);
  }

  /** An integer constant. */
  record Numeral(long value) implements Expr {}

  /** A value of an enumeration. */
  record Symbol(String name) implements Expr {}

  /** The value of a variable. */
  record Read(Variable variable) implements Expr {}

  /** The operand, of any type, in the next state. Never nested. */
  record Next(Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Negation. */
  record Not(Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Conjunction. It takes a list, so that a long formula is not a deep one. */
  record And(List<Expr> operands) implements Expr {
    public And {
      operands = List.copyOf(operands);
    }
  }

  /** Disjunction. */
  record Or(List<Expr> operands) implements Expr {
    public Or {
      operands = List.copyOf(operands);
    }
  }

  /** Any other operator with two operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** If-then-else of any type: an array cell at a variable index, a minimum, a maximum. */
  record Choice(Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /**
   * A define or predicate as a repair writes it, with its arguments. Constraints never hold one:
   * see {@link Definition#unfold}.
   */
  record Use(Definition definition, List<Expr> operands) implements Expr {
    public Use {
      operands = List.copyOf(operands);
    }
  }

  static Expr implies(Expr premise, Expr conclusion) {
    return new Binary(Operator.IMPLIES, premise, conclusion);
  }

  static Expr not(Expr operand) {
    if (operand instanceof Truth truth) {
      return truth.value() ? Truth.FALSE : Truth.TRUE;
    }
    return operand instanceof Not not ? not.operand() : new Not(operand);
  }

  static Expr and(List<Expr> operands) {
    return operands.isEmpty()
        ? Truth.TRUE
        : operands.size() == 1 ? operands.get(0) : new And(operands);
  }

  static Expr or(List<Expr> operands) {
    return operands.isEmpty()
        ? Truth.FALSE
        : operands.size() == 1 ? operands.get(0) : new Or(operands);
  }
}
