package gr1.core.spec;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes an expression in the language's syntax, with parentheses wherever a reader might doubt.
 */
public final class ExprPrinter {
  /** From loosest to tightest. */
  private enum Level {
    MEMBERSHIP,
    ARROW,
    JUNCTION,
    COMPARISON,
    MODULO,
    SUM,
    PRODUCT,
    PAST,
    UNARY
  }

  private ExprPrinter() {}

  /** The language has no if-then-else, so one that is not Boolean must sit in a comparison. */
  public static String print(Expr expr) {
    if (expr instanceof Expr.Truth truth) {
      return String.valueOf(truth.value());
    } else if (expr instanceof Expr.Numeral numeral) {
      return String.valueOf(numeral.value());
    } else if (expr instanceof Expr.Symbol symbol) {
      return symbol.name();
    } else if (expr instanceof Expr.Read read) {
      return read.variable().name();
    } else if (expr instanceof Expr.Next next) {
      return "next(" + print(next.operand()) + ")";
    } else if (expr instanceof Expr.Not not) {
      return "!" + above(Level.PAST, not.operand());
    } else if (expr instanceof Expr.And and) {
      return and.operands().isEmpty() ? "true" : join(and.operands(), " & ");
    } else if (expr instanceof Expr.Or or) {
      return or.operands().isEmpty() ? "false" : join(or.operands(), " | ");
    } else if (expr instanceof Expr.Binary binary) {
      return printBinary(binary);
    } else if (expr instanceof Expr.Use use) {
      return printUse(use);
    }
    Expr.Choice choice = (Expr.Choice) expr;
    return print(cases(choice.condition(), choice.then(), choice.otherwise()));
  }

  /** The expression as it stands after {@code G} or {@code GF}. */
  public static String printOperand(Expr expr) {
    return above(Level.PAST, expr);
  }

  /** The expression as it stands before {@code ->}. */
  static String printPremise(Expr expr) {
    return above(Level.ARROW, expr);
  }

  /** How many times the text reads a variable or a definition. The arguments of one are free. */
  public static int literals(Expr expr) {
    return expr instanceof Expr.Read || expr instanceof Expr.Use
        ? 1
        : expr.operands().stream().mapToInt(ExprPrinter::literals).sum();
  }

  private static String printUse(Expr.Use use) {
    String arguments =
        use.operands().stream().map(ExprPrinter::print).collect(Collectors.joining(", "));
    return switch (use.definition().kind()) {
      case DEFINE -> use.definition().name();
      case PREDICATE -> use.definition().name() + "(" + arguments + ")";
      case SMALL_STEP -> "next(" + arguments + ") - " + arguments + " in {-1, 0, 1}";
    };
  }

  private static String printBinary(Expr.Binary binary) {
    Level level = level(binary);
    Expr.Choice choice = level == Level.COMPARISON ? choiceIn(binary) : null;
    if (choice != null) {
      return print(cases(choice.condition(), choice.then(), choice.otherwise()));
    }
    Level operands = level == Level.MODULO ? Level.PRODUCT : level;
    boolean chains = level == Level.SUM && level(binary.left()) == Level.SUM;
    String left = chains ? print(binary.left()) : above(operands, binary.left());
    return left + " " + binary.operator().symbol() + " " + above(operands, binary.right());
  }

  /** The expression with its first if-then-else lifted to the top, or null if it has none. */
  private static Expr.@Nullable Choice choiceIn(Expr expr) {
    if (expr instanceof Expr.Choice choice) {
      return choice;
    } else if (expr instanceof Expr.Next next) {
      Expr.Choice inner = choiceIn(next.operand());
      return inner == null
          ? null
          : new Expr.Choice(
              new Expr.Next(inner.condition()), shifted(inner.then()), shifted(inner.otherwise()));
    } else if (expr instanceof Expr.Binary binary) {
      Expr.Choice left = choiceIn(binary.left());
      if (left != null) {
        return lift(left, e -> new Expr.Binary(binary.operator(), e, binary.right()));
      }
      Expr.Choice right = choiceIn(binary.right());
      return right == null
          ? null
          : lift(right, e -> new Expr.Binary(binary.operator(), binary.left(), e));
    }
    return null;
  }

  private static Expr shifted(Expr expr) {
    boolean constant = expr instanceof Expr.Symbol || expr instanceof Expr.Numeral;
    return constant ? expr : new Expr.Next(expr);
  }

  private static Expr.Choice lift(Expr.Choice choice, UnaryOperator<Expr> context) {
    return new Expr.Choice(
        choice.condition(), context.apply(choice.then()), context.apply(choice.otherwise()));
  }

  private static Expr cases(Expr condition, Expr then, Expr otherwise) {
    return new Expr.Or(
        List.of(
            new Expr.And(List.of(condition, then)),
            new Expr.And(List.of(Expr.not(condition), otherwise))));
  }

  private static String join(List<Expr> operands, String separator) {
    return operands.stream()
        .map(operand -> above(Level.JUNCTION, operand))
        .collect(Collectors.joining(separator));
  }

  private static String above(Level context, Expr expr) {
    Level level = level(expr);
    if (expr instanceof Expr.Binary && level == Level.COMPARISON && choiceIn(expr) != null) {
      level = Level.JUNCTION;
    }
    return level.compareTo(context) > 0 ? print(expr) : "(" + print(expr) + ")";
  }

  private static Level level(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case IMPLIES, IFF -> Level.ARROW;
        case XOR -> Level.JUNCTION;
        case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Level.COMPARISON;
        case MODULO -> Level.MODULO;
        case PLUS, MINUS -> Level.SUM;
        case TIMES -> Level.PRODUCT;
      };
    } else if (expr instanceof Expr.Read read && read.variable().origin() == Variable.Origin.PAST) {
      return Level.PAST;
    } else if (expr instanceof Expr.Use use && use.definition().equals(Definition.SMALL_STEP)) {
      return Level.MEMBERSHIP;
    }
    boolean junction =
        expr instanceof Expr.And || expr instanceof Expr.Or || expr instanceof Expr.Choice;
    return junction ? Level.JUNCTION : Level.UNARY;
  }
}
