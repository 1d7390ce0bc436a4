package gr1.lang.types;

import gr1.lang.model.Infix;

/** The classes of binary operator. */
public final class Operators {
  private Operators() {}

  public static boolean compares(Infix operator) {
    return switch (operator) {
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  /** Whether its operands may be something other than conditions. */
  public static boolean takesValues(Infix operator) {
    return compares(operator) || computes(operator);
  }

  static boolean computes(Infix operator) {
    return switch (operator) {
      case PLUS, MINUS, TIMES, DIVIDE, MODULO -> true;
      default -> false;
    };
  }
}
