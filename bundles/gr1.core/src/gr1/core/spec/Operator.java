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

  public String symbol() {
    return symbol;
  }
}
