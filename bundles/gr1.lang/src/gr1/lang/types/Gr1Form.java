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
import gr1.lang.model.Unary;
import gr1.lang.scope.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which of the forms of GR(1) a formula has. An F that is left in one of the parts is an error. */
public sealed interface Gr1Form {
  /** An initial, safety or justice condition. */
  record Plain(Mode mode, Expression expression) implements Gr1Form {}

  /** {@code G (premises -> F effect)}, or with {@code X F} if later. */
  record Response(List<Expression> premises, boolean later, Expression effect) implements Gr1Form {}

  /** A pattern with its arguments. */
  record Instance(Pattern pattern, Call call) implements Gr1Form {}

  /** {@code G regexp(r)}, or {@code GF regexp(r)} if recurring. */
  record Matching(Regex regex, boolean recurring) implements Gr1Form {}

  static Gr1Form of(Formula formula, Document document) {
    Mode mode = formula.isEventually() ? Mode.RECURRING : formula.getMode();
    Expression body = bare(formula.getExpression());
    if (body instanceof Call call && document.resolve(call) instanceof Pattern pattern) {
      return new Instance(pattern, call);
    } else if (body instanceof Match match && mode != Mode.INITIALLY) {
      return new Matching(match.getRegex(), mode == Mode.RECURRING);
    } else if (mode != Mode.STEP && mode != Mode.ALWAYS) {
      return new Plain(mode, formula.getExpression());
    } else if (body instanceof Eventually eventually && !eventually.isLater()) {
      return new Plain(Mode.RECURRING, eventually.getOperand());
    }
    return response(body).orElse(new Plain(mode, formula.getExpression()));
  }

  private static Optional<Gr1Form> response(Expression body) {
    List<Expression> premises = new ArrayList<>();
    Expression rest = body;
    while (rest instanceof Chain chain && chain.getOperators().get(0) == Infix.IMPLIES) {
      premises.addAll(chain.getOperands());
      rest = bare(premises.remove(premises.size() - 1));
    }
    boolean shifted = false;
    if (rest instanceof Unary unary && unary.getOperator() == Prefix.NEXT) {
      shifted = true;
      rest = bare(unary.getOperand());
    }
    if (rest instanceof Eventually f && !premises.isEmpty() && !(shifted && f.isLater())) {
      return Optional.of(new Response(premises, shifted || f.isLater(), f.getOperand()));
    }
    return Optional.empty();
  }

  /** An expression without the parentheses around it. */
  static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group && group.getInner() != null) {
      inner = group.getInner();
    }
    return inner;
  }
}
