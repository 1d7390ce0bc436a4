package gr1.core.spec;

/** The binary operators other than conjunction and disjunction. */
public enum Operator {
  IMPLIES("->"),
  IFF("<->"),
  XOR("xor"),
  /** On two Booleans, two integers or two enumeration values. */
  EQUAL("="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  /** Never negative. The divisor is always positive. */
  MODULO("mod");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public boolean isArithmetic() {
    return compareTo(PLUS) >= 0;
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && !isArithmetic();
  }

  /** Of a comparison: the one that holds exactly when this does not. */
  public Operator negated() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_LEAST -> LESS;
      case GREATER -> AT_MOST;
      case AT_MOST -> GREATER;
      default -> throw new IllegalArgumentException(name());
    };
  }

  /** Of a comparison: the one that says the same with the operands exchanged. */
  public Operator mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case GREATER -> LESS;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      default -> this;
    };
  }

  public String symbol() {
    return symbol;
  }
}
