package gr1.formats.common;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.formats.common.InfixTree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the syntax of a formula without G and F into a well-typed expression. */
public final class InfixTyping {
  private enum Type {
    CONDITION("a condition"),
    NUMBER("a number"),
    SYMBOL("a value of an enumeration");

    private final String phrase;

    Type(String phrase) {
      this.phrase = phrase;
    }
  }

  private final Scope scope;
  private final Dialect dialect;
  private boolean underNext;

  private InfixTyping(Scope scope, Dialect dialect) {
    this.scope = scope;
    this.dialect = dialect;
  }

  public static Expr condition(InfixTree syntax, Scope scope, Dialect dialect) {
    return condition(new InfixTyping(scope, dialect).expression(syntax), syntax.at());
  }

  /** The expression as a condition; 0 and 1 are false and true. */
  public static Expr condition(Expr expr, Snippet at) {
    if (expr instanceof Expr.Numeral numeral && (numeral.value() == 0 || numeral.value() == 1)) {
      return new Expr.Truth(numeral.value() == 1);
    }
    return expect(Type.CONDITION, expr, at);
  }

  public static boolean isNumber(Expr expr) {
    return typeOf(expr) == Type.NUMBER;
  }

  private static Expr expect(Type type, Expr expr, Snippet at) {
    if (typeOf(expr) != type) {
      String message = "Expected %s, but %s gives %s.";
      throw at.error(message.formatted(type.phrase, at.quoted(), typeOf(expr).phrase));
    }
    return expr;
  }

  private static Type typeOf(Expr expr) {
    if (expr instanceof Expr.Next next) {
      return typeOf(next.operand());
    } else if (expr instanceof Expr.Read read) {
      Domain domain = read.variable().domain();
      return domain instanceof Domain.Range ? Type.NUMBER : typeOf(domain.value(0));
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case PLUS, MINUS, TIMES, MODULO -> Type.NUMBER;
        default -> Type.CONDITION;
      };
    } else if (expr instanceof Expr.Symbol) {
      return Type.SYMBOL;
    }
    return expr instanceof Expr.Numeral || expr instanceof Expr.Choice
        ? Type.NUMBER
        : Type.CONDITION;
  }

  private Expr expression(InfixTree syntax) {
    return switch (syntax.kind()) {
      case NAME -> scope.read(syntax.at(), underNext);
      case NUMBER -> new Expr.Numeral(syntax.at().toInt());
      case TRUE -> Expr.Truth.TRUE;
      case FALSE -> Expr.Truth.FALSE;
      case NOT -> Expr.not(operands(syntax, Type.CONDITION).get(0));
      case NEXT -> next(syntax);
      case AND -> Expr.and(operands(syntax, Type.CONDITION));
      case OR -> Expr.or(operands(syntax, Type.CONDITION));
      case XOR, IMPLIES, IFF -> chain(syntax, Type.CONDITION);
      case EQUAL, UNEQUAL -> equality(syntax);
      case LESS, AT_MOST, GREATER, AT_LEAST -> order(syntax);
      case PLUS, TIMES -> chain(syntax, Type.NUMBER);
      case MINUS -> syntax.operands().size() == 1 ? opposite(syntax) : chain(syntax, Type.NUMBER);
      case OVERWRITE -> overwrite(syntax);
      default -> throw outsideGr1(syntax.at());
    };
  }

  private List<Expr> operands(InfixTree syntax, Type type) {
    List<Expr> operands = new ArrayList<>();
    for (InfixTree operand : syntax.operands()) {
      Expr expr = expression(operand);
      operands.add(
          type == Type.CONDITION
              ? condition(expr, operand.at())
              : expect(type, EnumerationNumbers.spelled(expr, operand.at()), operand.at()));
    }
    return operands;
  }

  private Expr chain(InfixTree syntax, Type type) {
    return Expressions.chain(operator(syntax), operands(syntax, type));
  }

  private static Operator operator(InfixTree syntax) {
    return Operator.valueOf(syntax.kind().name());
  }

  private Expr opposite(InfixTree syntax) {
    Expr operand = operands(syntax, Type.NUMBER).get(0);
    return operand instanceof Expr.Numeral numeral
        ? new Expr.Numeral(-numeral.value())
        : new Expr.Binary(Operator.MINUS, new Expr.Numeral(0), operand);
  }

  private Expr next(InfixTree syntax) {
    if (underNext) {
      throw Scope.nestedNext(syntax.at());
    }
    underNext = true;
    Expr operand = expression(syntax.operand());
    underNext = false;
    if (dialect == Dialect.SLUGS && typeOf(operand) == Type.NUMBER) {
      throw syntax.at().error("In slugs, next takes a condition. For a number, write x'.");
    }
    boolean constant =
        Expressions.uses(operand, part -> false).keySet().stream()
            .noneMatch(Expr.Read.class::isInstance);
    return constant ? operand : new Expr.Next(operand);
  }

  private Expr equality(InfixTree syntax) {
    Snippet leftAt = syntax.operands().get(0).at();
    Snippet rightAt = syntax.operands().get(1).at();
    Expr left = expression(syntax.operands().get(0));
    Expr right = expression(syntax.operands().get(1));
    boolean equal = syntax.kind() == Kind.EQUAL;
    if (typeOf(left) == Type.CONDITION || typeOf(right) == Type.CONDITION) {
      left = condition(left, leftAt);
      right = condition(right, rightAt);
      if (right instanceof Expr.Truth truth) {
        return truth.value() == equal ? left : Expr.not(left);
      }
      return new Expr.Binary(equal ? Operator.IFF : Operator.XOR, left, right);
    }
    List<Expr> sides = alike(left, leftAt, right, rightAt);
    return sides.stream().allMatch(Expr.Symbol.class::isInstance)
        ? new Expr.Truth(left.equals(right) == equal)
        : new Expr.Binary(operator(syntax), sides.get(0), sides.get(1));
  }

  /** Numbers are ordered by size, and named values as they are declared. */
  private Expr order(InfixTree syntax) {
    Snippet leftAt = syntax.operands().get(0).at();
    Snippet rightAt = syntax.operands().get(1).at();
    Expr left = EnumerationNumbers.spelled(expression(syntax.operands().get(0)), leftAt);
    Expr right = EnumerationNumbers.spelled(expression(syntax.operands().get(1)), rightAt);
    List<List<String>> orders =
        Stream.of(left, right)
            .map(EnumerationNumbers::valuesOf)
            .filter(values -> !values.isEmpty())
            .distinct()
            .toList();
    if (orders.isEmpty()) {
      return new Expr.Binary(
          operator(syntax), expect(Type.NUMBER, left, leftAt), expect(Type.NUMBER, right, rightAt));
    }
    List<Expr> sides = alike(left, leftAt, right, rightAt);
    if (orders.size() > 1) {
      throw rightAt.error(
          leftAt.quoted()
              + " and "
              + rightAt.quoted()
              + " declare their values in different orders.");
    }
    return new Expr.Binary(
        operator(syntax),
        EnumerationNumbers.position(sides.get(0), orders.get(0), leftAt),
        EnumerationNumbers.position(sides.get(1), orders.get(0), rightAt));
  }

  /** Two sides of a comparison, both as values of one enumeration or else both as numbers. */
  private static List<Expr> alike(Expr left, Snippet leftAt, Expr right, Snippet rightAt) {
    Expr first = asValueOf(right, left);
    Expr second = asValueOf(left, right);
    if (typeOf(first) == Type.SYMBOL
        && typeOf(second) == Type.SYMBOL
        && comparable(first, second)) {
      return List.of(first, second);
    }
    first = EnumerationNumbers.spelled(left, leftAt);
    second = expect(typeOf(first), EnumerationNumbers.spelled(right, rightAt), rightAt);
    if (typeOf(first) == Type.SYMBOL) {
      throw rightAt.error(
          leftAt.quoted() + " and " + rightAt.quoted() + " belong to different enumerations.");
    }
    return List.of(first, second);
  }

  /** A numeral as a value of the other side's enumeration, if that has it. */
  private static Expr asValueOf(Expr other, Expr expr) {
    String spelling = expr instanceof Expr.Numeral numeral ? String.valueOf(numeral.value()) : "";
    return EnumerationNumbers.valuesOf(other).contains(spelling) ? new Expr.Symbol(spelling) : expr;
  }

  private static boolean comparable(Expr left, Expr right) {
    List<String> values = EnumerationNumbers.valuesOf(right);
    if (left instanceof Expr.Symbol symbol) {
      return right instanceof Expr.Symbol || values.contains(symbol.name());
    }
    return right instanceof Expr.Symbol
        ? comparable(right, left)
        : Set.copyOf(EnumerationNumbers.valuesOf(left)).equals(Set.copyOf(values));
  }

  /** The right operand, with the bits of the left one in place of its lowest. */
  private Expr overwrite(InfixTree syntax) {
    List<Expr> operands = operands(syntax, Type.NUMBER);
    Expr bits = operands.get(0);
    Expr source = bits instanceof Expr.Next next ? next.operand() : bits;
    long largest = source instanceof Expr.Numeral numeral ? numeral.value() : -1;
    if (source instanceof Expr.Read read
        && read.variable().domain() instanceof Domain.Range range
        && range.low() == 0) {
      largest = range.high();
    }
    if (largest < 0) {
      throw syntax
          .at()
          .error("The left operand must be a numeral, or a variable that starts at 0.");
    }
    Expr modulus = new Expr.Numeral(Math.max(1, 2 * Long.highestOneBit(largest)));
    Expr lowest = new Expr.Binary(Operator.MODULO, operands.get(1), modulus);
    return new Expr.Binary(
        Operator.PLUS, new Expr.Binary(Operator.MINUS, operands.get(1), lowest), bits);
  }

  private FormatError outsideGr1(Snippet at) {
    return at.error(
        at.quoted()
            + " is outside GR(1) here. "
            + (dialect == Dialect.SLUGS
                ? "Leave it out: a TRANS section holds always, and a LIVENESS section infinitely"
                    + " often."
                : "Write an initial condition p, an invariant G(p) with X inside, or G(F(p))."));
  }
}
