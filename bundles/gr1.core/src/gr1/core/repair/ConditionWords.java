package gr1.core.repair;

import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a formula about a state or a step into words, in the file's names. */
public final class ConditionWords {
  private ConditionWords() {}

  public static String listed(List<String> items, String junction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + junction + " " + items.get(last);
  }

  public static Expr negation(Expr formula) {
    return formula instanceof Expr.Binary binary && binary.operator().isComparison()
        ? new Expr.Binary(binary.operator().negated(), binary.left(), binary.right())
        : Expr.not(formula);
  }

  /** The effect of a rule. What its premise says already, "stays" so. */
  static String after(Expr premise, Expr effect) {
    Expr then = inNextState(effect);
    List<Expr> given = premise instanceof Expr.And ? premise.operands() : List.of(premise);
    if (then != null && given.contains(then) && now(then).contains(" is ")) {
      return now(then).replaceFirst(" is ", " stays ").replace(" stays not ", " does not become ");
    }
    return now(effect);
  }

  public static String now(Expr formula) {
    Expr then = inNextState(formula);
    if (then != null) {
      return grouped(then) + " in the next step";
    } else if (formula instanceof Expr.Use use) {
      return use.definition().equals(Definition.SMALL_STEP)
          ? ExprPrinter.print(use.operands().get(0)) + " changes by at most 1"
          : ExprPrinter.print(use) + " holds";
    } else if (formula instanceof Expr.Read read) {
      return read.variable().origin() == Variable.Origin.PAST
          ? read.variable().name() + " holds"
          : read.variable().name() + " is true";
    } else if (formula instanceof Expr.Not not) {
      return negated(not.operand());
    } else if (formula instanceof Expr.And || formula instanceof Expr.Or) {
      return junction(formula);
    }
    return formula instanceof Expr.Binary binary ? binary(binary) : ExprPrinter.print(formula);
  }

  /** The formula without {@code next}, if it reads only the next state. */
  private static @Nullable Expr inNextState(Expr formula) {
    if (formula instanceof Expr.Next next) {
      return next.operand();
    } else if (formula instanceof Expr.Use || formula.operands().isEmpty()) {
      return formula instanceof Expr.Symbol || formula instanceof Expr.Numeral ? formula : null;
    } else if (formula.operands().stream().anyMatch(operand -> inNextState(operand) == null)) {
      return null;
    }
    return new ExprRewriter((old, part) -> part instanceof Expr.Next next ? next.operand() : part)
        .rewrite(formula);
  }

  private static String negated(Expr formula) {
    if (formula instanceof Expr.Read || formula instanceof Expr.Use) {
      return now(formula)
          .replaceFirst(" is true$", " is false")
          .replaceFirst(" holds$", " does not hold")
          .replaceFirst(" changes by at most 1$", " changes by more than 1");
    } else if (formula instanceof Expr.And || formula instanceof Expr.Or) {
      List<Expr> negations = formula.operands().stream().map(ConditionWords::negation).toList();
      return now(formula instanceof Expr.And ? Expr.or(negations) : Expr.and(negations));
    }
    Expr negation = negation(formula);
    return negation instanceof Expr.Not ? "it is not so that " + grouped(formula) : now(negation);
  }

  /** Values of one variable are listed once: "door is OPEN or CLOSED". */
  private static String junction(Expr formula) {
    boolean any = formula instanceof Expr.Or;
    List<Expr> operands = formula.operands();
    Operator relation = any ? Operator.EQUAL : Operator.UNEQUAL;
    if (isAboutOneVariable(operands, relation)) {
      List<String> values =
          operands.stream().map(e -> ExprPrinter.print(e.operands().get(1))).toList();
      String subject = ExprPrinter.print(operands.get(0).operands().get(0));
      return subject
          + (any ? " is " + listed(values, "or") : " is neither " + listed(values, "nor"));
    }
    return listed(operands.stream().map(ConditionWords::grouped).toList(), any ? "or" : "and");
  }

  private static boolean isAboutOneVariable(List<Expr> operands, Operator relation) {
    return operands.stream()
        .allMatch(
            each ->
                each instanceof Expr.Binary binary
                    && binary.operator() == relation
                    && binary.left() instanceof Expr.Read
                    && binary.right().operands().isEmpty()
                    && binary.left().equals(operands.get(0).operands().get(0)));
  }

  private static String binary(Expr.Binary binary) {
    if (!binary.operator().isComparison()) {
      String left = grouped(binary.left());
      String right = grouped(binary.right());
      return switch (binary.operator()) {
        case IMPLIES -> "if " + left + " then " + right;
        case IFF -> left + " exactly when " + right;
        default -> "either " + left + " or " + right + ", but not both";
      };
    } else if (binary.right() instanceof Expr.Next && !(binary.left() instanceof Expr.Next)) {
      return binary(
          new Expr.Binary(
              binary.operator().mirrored(),
              /* left= */ binary.right(),
              /* right= */ binary.left()));
    }
    String change = binary.left() instanceof Expr.Next next ? change(next.operand(), binary) : null;
    if (change != null) {
      return change;
    }
    String relation =
        switch (binary.operator()) {
          case EQUAL ->
              binary.right().operands().isEmpty() && !(binary.right() instanceof Expr.Read)
                  ? " is "
                  : " equals ";
          case UNEQUAL -> " is not ";
          case LESS -> " is less than ";
          case AT_MOST -> " is at most ";
          case GREATER -> " is more than ";
          default -> " is at least ";
        };
    boolean contrast = binary.left() instanceof Expr.Next && binary.right() instanceof Expr.Read;
    return value(binary.left())
        + relation
        + (contrast ? "the present " : "")
        + value(binary.right());
  }

  private static String value(Expr term) {
    return term instanceof Expr.Next next
        ? "the next " + ExprPrinter.printOperand(next.operand())
        : ExprPrinter.print(term);
  }

  /** What a comparison of a next value with the present one says, or null if it is another. */
  private static @Nullable String change(Expr subject, Expr.Binary comparison) {
    String name = ExprPrinter.print(subject);
    if (comparison.right().equals(subject)) {
      return name
          + switch (comparison.operator()) {
            case EQUAL -> " keeps its value";
            case UNEQUAL -> " changes";
            case LESS -> " goes down";
            case AT_MOST -> " does not go up";
            case GREATER -> " goes up";
            default -> " does not go down";
          };
    } else if (comparison.operator() == Operator.EQUAL
        && comparison.right() instanceof Expr.Binary sum
        && sum.left().equals(subject)
        && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
      String direction = sum.operator() == Operator.PLUS ? " goes up by " : " goes down by ";
      return name + direction + ExprPrinter.printOperand(sum.right());
    }
    return null;
  }

  /** With brackets where "and" and "or" would leave doubt. */
  private static String grouped(Expr formula) {
    Expr inner = formula instanceof Expr.Not not ? not.operand() : formula;
    boolean compound =
        inner instanceof Expr.And
            || inner instanceof Expr.Or
            || (inner instanceof Expr.Binary binary && !binary.operator().isComparison());
    boolean oneSubject =
        compound
            && isAboutOneVariable(
                inner.operands(), inner instanceof Expr.Or ? Operator.EQUAL : Operator.UNEQUAL);
    return compound && !oneSubject ? "(" + now(formula) + ")" : now(formula);
  }
}
