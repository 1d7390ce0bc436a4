package gr1.lang.types;

import gr1.lang.model.Call;
import gr1.lang.model.Chain;
import gr1.lang.model.Eventually;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Group;
import gr1.lang.model.Infix;
import gr1.lang.model.Match;
import gr1.lang.model.Mode;
import gr1.lang.model.Pattern;
import gr1.lang.model.Prefix;
import gr1.lang.model.Regex;
import gr1.lang.model.Temporal;
import gr1.lang.model.Unary;
import gr1.lang.scope.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The forms of GR(1). A temporal operator that is left inside one of their parts is an error. */
public sealed interface Gr1Form {
  /** An initial, safety or justice condition. */
  record Plain(Mode mode, Expression expression) implements Gr1Form {}

  /**
   * {@code G (premises -> excuses | F effects)}, or with {@code X F} if later. The premises are a
   * conjunction, and the other two are disjunctions.
   */
  record Response(
      List<Expression> premises, List<Expression> excuses, boolean later, List<Expression> effects)
      implements Gr1Form {}

  /** A pattern with its arguments. */
  record Instance(Pattern pattern, Call call) implements Gr1Form {}

  /** {@code G regexp(r)}, or {@code GF regexp(r)} if recurring. */
  record Matching(Regex regex, boolean recurring) implements Gr1Form {}

  /** The forms whose conjunction a formula is. */
  static List<Gr1Form> of(Formula formula, Document document) {
    if (bare(formula.getExpression()) instanceof Call call
        && document.resolve(call) instanceof Pattern pattern) {
      return List.of(new Instance(pattern, call));
    }
    return of(formula.isEventually() ? Mode.RECURRING : formula.getMode(), formula.getExpression());
  }

  private static List<Gr1Form> of(Mode mode, Expression expression) {
    Expression body = bare(expression);
    Gr1Form whole = new Plain(mode, expression);
    if (body instanceof Match match && mode != Mode.INITIALLY) {
      return List.of(new Matching(match.getRegex(), mode == Mode.RECURRING));
    } else if (mode == Mode.RECURRING) {
      return List.of(whole);
    } else if (body instanceof Temporal inner && inner.getMode() != Mode.INITIALLY) {
      // G before G or GF adds nothing, so the inner keyword decides.
      return of(inner.isEventually() ? Mode.RECURRING : inner.getMode(), inner.getExpression());
    } else if (body instanceof Temporal inner && mode == Mode.INITIALLY && !inner.isEventually()) {
      return of(mode, inner.getExpression());
    } else if (body instanceof Chain chain && joins(chain, Infix.AND)) {
      List<Gr1Form> parts = new ArrayList<>();
      chain.getOperands().forEach(operand -> parts.addAll(of(mode, operand)));
      List<Gr1Form> unchanged =
          chain.getOperands().stream().<Gr1Form>map(operand -> new Plain(mode, operand)).toList();
      return parts.equals(unchanged) ? List.of(whole) : parts;
    }
    return List.of(mode == Mode.INITIALLY ? whole : response(body).orElse(whole));
  }

  /** Reads nested implications and disjunctions as one clause, some of whose literals have F. */
  private static Optional<Gr1Form> response(Expression body) {
    List<Expression> premises = new ArrayList<>();
    List<Expression> excuses = new ArrayList<>();
    List<Expression> effects = new ArrayList<>();
    Set<Integer> delays = new HashSet<>();
    List<Expression> disjuncts = new ArrayList<>(List.of(body));
    for (int i = 0; i < disjuncts.size(); i++) {
      Expression part = bare(disjuncts.get(i));
      Expression shifted =
          part instanceof Unary unary && unary.getOperator() == Prefix.NEXT
              ? bare(unary.getOperand())
              : null;
      if (part instanceof Chain chain && joins(chain, Infix.IMPLIES)) {
        premises.addAll(chain.getOperands());
        disjuncts.add(premises.remove(premises.size() - 1));
      } else if (part instanceof Chain chain && joins(chain, Infix.OR)) {
        disjuncts.addAll(chain.getOperands());
      } else if ((shifted == null ? part : shifted) instanceof Eventually f) {
        effects.add(f.getOperand());
        delays.add((shifted == null ? 0 : 1) + (f.isLater() ? 1 : 0));
      } else {
        excuses.add(disjuncts.get(i));
      }
    }
    boolean later = delays.equals(Set.of(1));
    if (!later && !delays.equals(Set.of(0))) {
      return Optional.empty();
    }
    boolean justice = premises.isEmpty() && excuses.isEmpty() && effects.size() == 1;
    return Optional.of(
        justice
            ? new Plain(Mode.RECURRING, effects.get(0))
            : new Response(premises, excuses, later, effects));
  }

  private static boolean joins(Chain chain, Infix operator) {
    return chain.getOperators().stream().allMatch(each -> each == operator);
  }

  /** An expression without the brackets around it. */
  static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group && group.getInner() != null) {
      inner = group.getInner();
    }
    return inner;
  }
}
