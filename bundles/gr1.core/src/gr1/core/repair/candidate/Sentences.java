package gr1.core.repair.candidate;

import gr1.core.collect.Lists;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import java.util.List;
import java.util.stream.Collectors;

/** Says in one plain sentence what some assumptions ask of the environment. */
public final class Sentences {
  private Sentences() {}

  public static String of(List<Assumption> assumptions) {
    List<String> clauses = assumptions.stream().map(Sentences::clause).toList();
    return clauses.isEmpty()
        ? "Nothing more is asked of the environment."
        : "The environment must ensure that " + String.join("; and that ", clauses) + ".";
  }

  private static String clause(Assumption assumption) {
    Expr formula = assumption.formula();
    return switch (assumption.kind()) {
      case INITIAL -> words(formula) + " at the start";
      case JUSTICE -> "again and again " + words(withoutArrow(formula));
      case SAFETY -> invariant(formula);
    };
  }

  /** "If … then" suggests a rule for all times, which a fairness condition is not. */
  private static Expr withoutArrow(Expr formula) {
    if (!(formula instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES)) {
      return formula;
    }
    Expr unless =
        binary.left() instanceof Expr.Binary test && test.operator() == Operator.EQUAL
            ? new Expr.Binary(Operator.UNEQUAL, test.left(), test.right())
            : Expr.not(binary.left());
    List<Expr> rest =
        binary.right() instanceof Expr.Or or ? or.operands() : List.of(binary.right());
    return new Expr.Or(Lists.concat(List.of(unless), rest));
  }

  private static String invariant(Expr formula) {
    if (formula instanceof Expr.Binary binary && binary.right() instanceof Expr.Next next) {
      return "whenever "
          + words(binary.left())
          + ", "
          + words(next.operand())
          + " in the next step";
    }
    return formula instanceof Expr.Next next
        ? "in every step after the first, " + words(next.operand())
        : "at all times, " + words(formula);
  }

  private static String words(Expr expr) {
    if (expr instanceof Expr.Read) {
      return ExprPrinter.print(expr) + " is true";
    } else if (expr instanceof Expr.Next next) {
      return "next " + grouped(next.operand());
    } else if (expr instanceof Expr.Not not) {
      return not.operand() instanceof Expr.Read
          ? ExprPrinter.print(not.operand()) + " is false"
          : "it is not the case that " + words(not.operand());
    } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
      String junction = expr instanceof Expr.And ? " and " : " or ";
      return expr.operands().stream().map(Sentences::grouped).collect(Collectors.joining(junction));
    } else if (expr instanceof Expr.Binary binary) {
      String left =
          binary.operator().isComparison()
              ? ExprPrinter.print(binary.left())
              : grouped(binary.left());
      String right =
          binary.operator().isComparison()
              ? ExprPrinter.print(binary.right())
              : grouped(binary.right());
      return switch (binary.operator()) {
        case IFF -> left + " exactly when " + right;
        case IMPLIES -> "if " + left + " then " + right;
        case EQUAL -> left + " is " + right;
        case UNEQUAL -> left + " is not " + right;
        case AT_MOST -> left + " is at most " + right;
        case AT_LEAST -> left + " is at least " + right;
        default -> ExprPrinter.print(expr);
      };
    }
    return ExprPrinter.print(expr);
  }

  private static String grouped(Expr expr) {
    Expr inner = expr instanceof Expr.Not not ? not.operand() : expr;
    boolean compound =
        inner instanceof Expr.And
            || inner instanceof Expr.Or
            || (inner instanceof Expr.Binary binary && !binary.operator().isComparison());
    return compound ? "(" + words(expr) + ")" : words(expr);
  }
}
