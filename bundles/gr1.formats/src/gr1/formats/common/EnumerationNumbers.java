package gr1.formats.common;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.lang.syntax.Limit;
import java.util.List;
import java.util.function.ToLongFunction;

/** Turns values of an enumeration into numbers, so that they can be ordered or computed with. */
public final class EnumerationNumbers {
  private EnumerationNumbers() {}

  /** Nine digits always fit an int. */
  public static boolean isNumeral(String value) {
    return value.matches("-?\\d{1,9}");
  }

  /** The values of the variable that an expression reads, or none if it is no enumeration. */
  static List<String> valuesOf(Expr expr) {
    if (expr instanceof Expr.Next next) {
      return valuesOf(next.operand());
    }
    return expr instanceof Expr.Read read
            && read.variable().domain() instanceof Domain.Enumeration enumeration
        ? enumeration.names()
        : List.of();
  }

  /** An enumeration of numerals as the number that it spells; anything else as it is. */
  static Expr spelled(Expr expr, Snippet at) {
    List<String> values = valuesOf(expr);
    boolean numeric = !values.isEmpty() && values.stream().allMatch(EnumerationNumbers::isNumeral);
    return numeric ? cases(expr, values, Long::parseLong, at) : expr;
  }

  /** The position of a value in the declaration. */
  static Expr position(Expr expr, List<String> values, Snippet at) {
    return expr instanceof Expr.Symbol symbol
        ? new Expr.Numeral(values.indexOf(symbol.name()))
        : cases(expr, values, values::indexOf, at);
  }

  private static Expr cases(
      Expr expr, List<String> values, ToLongFunction<String> number, Snippet at) {
    ForeignFile.check(Limit.NESTING, values.size(), at);
    Expr result = new Expr.Numeral(number.applyAsLong(values.get(0)));
    for (String value : values.subList(1, values.size())) {
      Expr test = new Expr.Binary(Operator.EQUAL, expr, new Expr.Symbol(value));
      result = new Expr.Choice(test, new Expr.Numeral(number.applyAsLong(value)), result);
    }
    return result;
  }
}
