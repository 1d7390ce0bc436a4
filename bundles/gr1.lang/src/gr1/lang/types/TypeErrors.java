package gr1.lang.types;

import gr1.core.spec.Span;
import gr1.lang.model.Chain;
import gr1.lang.model.Eventually;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Group;
import gr1.lang.model.Infix;
import gr1.lang.model.Membership;
import gr1.lang.model.Mode;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Prefix;
import gr1.lang.model.Quantified;
import gr1.lang.model.Temporal;
import gr1.lang.model.Unary;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.syntax.Syntax;
import org.eclipse.emf.ecore.EObject;

/** Words the errors of an expression that does not fit its place, each with a way out. */
final class TypeErrors {
  private TypeErrors() {}

  static Problem mismatch(Syntax syntax, Expression found, Type actual, Type expected) {
    Span span = syntax.span(found);
    String quoted = syntax.quote(found);
    if (expected instanceof Type.Enumeration && actual instanceof Type.Values) {
      return Problem.error(span, quoted + " is not one of the values " + expected.text() + ".");
    }
    String message =
        "Expected " + described(expected) + ", but " + quoted + " is " + described(actual) + ". ";
    if (expected instanceof Type.Bool
        && found instanceof NumberLiteral number
        && number.getValue() <= 1) {
      return bitAsBoolean(syntax, number, message);
    } else if (expected instanceof Type.Bool && !(actual instanceof Type.Array)) {
      return needsCondition(syntax, found, actual, message);
    }
    return Problem.error(span, (message + remedy(syntax.brief(found), actual, expected)).strip());
  }

  private static Problem bitAsBoolean(Syntax syntax, NumberLiteral bit, String message) {
    String truth = String.valueOf(bit.getValue() == 1);
    String remedy = "Write '" + truth + "'.";
    if (bit.eContainer() instanceof Chain chain
        && Operators.compares(chain.getOperators().get(0))) {
      Expression other = chain.getOperands().get(1 - chain.getOperands().indexOf(bit));
      boolean equal = chain.getOperators().get(0) == Infix.EQUAL;
      String shown = syntax.brief(other);
      String alone = (equal == (bit.getValue() == 1) ? "" : "!") + shown;
      remedy = "Write '%s' or '%s %s %s'.".formatted(alone, shown, equal ? "=" : "!=", truth);
    }
    return FixCodes.replace(syntax.span(bit), message + remedy, truth);
  }

  private static Problem needsCondition(
      Syntax syntax, Expression found, Type actual, String message) {
    if (found.eContainer() instanceof Unary prefix
        && prefix.eContainer() instanceof Chain chain
        && Operators.compares(chain.getOperators().get(0))
        && chain.getOperands().indexOf(prefix) == 0) {
      String operator = syntax.text(prefix).substring(0, syntax.tokenSpan(prefix, 0).length());
      String fixed = operator + "(" + syntax.text(found, chain) + ")";
      return FixCodes.replace(
          syntax.span(chain),
          message + "'" + operator + "' binds tighter than a comparison: write '" + fixed + "'.",
          fixed);
    } else if (found.eContainer() instanceof Chain chain
        && chain.eContainer() instanceof Membership) {
      return Problem.error(
          syntax.span(found),
          message + "'in' binds loosest of all: write '(" + syntax.brief(found) + " in {...})'.");
    }
    String remedy = "Compare it with a variable.";
    if (actual instanceof Type.Enumeration enumeration && !enumeration.values().isEmpty()) {
      remedy = example(syntax.brief(found), enumeration.values().iterator().next());
    } else if (actual instanceof Type.Int) {
      remedy = example(syntax.brief(found), "0");
    }
    return Problem.error(syntax.span(found), message + remedy);
  }

  private static String example(String text, String value) {
    return "Compare it with a value, as in '" + text + " = " + value + "'.";
  }

  private static String remedy(String shown, Type actual, Type expected) {
    if (actual instanceof Type.Array && !(expected instanceof Type.Array)) {
      return "Pick a cell, as in '" + shown + "[0]', or use a quantifier.";
    } else if (actual instanceof Type.Bool && expected instanceof Type.Int) {
      return "To count it, write 'ite(" + shown + ", 1, 0)'.";
    } else if (actual instanceof Type.Enumeration && expected instanceof Type.Enumeration) {
      return "Give both the same values, or compare them value by value.";
    } else if (expected instanceof Type.Enumeration) {
      return "Use one of those values.";
    } else if (expected instanceof Type.Array) {
      return "Pick a cell of the array, or use a quantifier.";
    } else if (expected instanceof Type.Int && actual instanceof Type.Values) {
      return "Use a number.";
    } else if (expected instanceof Type.Int) {
      return "An enumeration has no arithmetic: compare it with one of its values.";
    }
    return "";
  }

  static String described(Type type) {
    if (type instanceof Type.Bool) {
      return "a boolean";
    } else if (type instanceof Type.Int) {
      return "an " + type.text();
    } else if (type instanceof Type.Array) {
      return "an array " + type.text();
    }
    return type instanceof Type.Values ? "an enumeration value" : "a value of " + type.text();
  }

  /** For an F that {@link Gr1Form} has no place for. */
  static Problem strayEventually(Syntax syntax, Eventually f) {
    return Problem.error(
        syntax.tokenSpan(f, f.isLater() ? 1 : 0), Syntax.STRAY_EVENTUALLY + " " + insteadOf(f));
  }

  /** The same for a keyword such as G in brackets. */
  static Problem strayMode(Syntax syntax, Temporal temporal) {
    Span keyword = syntax.tokenSpan(temporal, 0);
    boolean afterF =
        outside(temporal) instanceof Eventually
            || (outside(temporal) instanceof Formula formula
                && (formula.isEventually() || formula.getMode() == Mode.RECURRING));
    boolean always =
        !temporal.isEventually()
            && (temporal.getMode() == Mode.STEP || temporal.getMode() == Mode.ALWAYS);
    String written = syntax.text().substring(keyword.offset(), keyword.end());
    return Problem.error(
        keyword,
        afterF && always ? Syntax.EVENTUALLY_ALWAYS : Syntax.STRAY_MODE.formatted(written));
  }

  private static String insteadOf(Eventually f) {
    EObject parent = outside(f);
    if (parent instanceof Formula formula) {
      return formula.getMode() == Mode.INITIALLY && !formula.isEventually()
          ? "Write 'G F p' for 'again and again', or the pattern 'existence(p)' for 'at least once'."
          : "Write 'G F p', which means the same.";
    }
    boolean response =
        parent instanceof Chain chain && chain.getOperators().get(0) == Infix.IMPLIES;
    EObject around = response ? outside(parent) : parent;
    if (around instanceof Quantified) {
      return "In place of the quantifier, give the constraint a parameter, as in 'guarantee served{Int(0..3) i}: G (p[i] -> F q[i]);'.";
    } else if (response
        && around instanceof Formula formula
        && formula.getMode() == Mode.INITIALLY) {
      return "Put 'G' before the implication.";
    } else if (around instanceof Chain chain && chain.getOperators().get(0) == Infix.AND) {
      return "Write each part as a constraint of its own, or 'F (a & b)' if it is to cover both.";
    } else if (around instanceof Unary unary && unary.getOperator() == Prefix.NOT) {
      return "Write 'G !p' for '!F p'.";
    }
    return "It may stand in a disjunction, but not in a premise, a define or a comparison, nor beside 'X F'.";
  }

  private static EObject outside(EObject element) {
    EObject parent = element.eContainer();
    while (parent instanceof Group) {
      parent = parent.eContainer();
    }
    return parent;
  }
}
