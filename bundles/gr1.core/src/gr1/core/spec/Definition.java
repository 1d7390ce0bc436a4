package gr1.core.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name for a formula: one of the file's Boolean defines and predicates, or a notation of the
 * language.
 *
 * @param parameters stand-ins that the body reads, with the parameters' names and domains
 */
public record Definition(String name, Kind kind, List<Variable> parameters, Expr body) {
  /** That an integer changes by at most 1. */
  public static final Definition SMALL_STEP = smallStep();

  /** How a use is written. */
  public enum Kind {
    DEFINE,
    PREDICATE,
    SMALL_STEP
  }

  public Definition {
    parameters = List.copyOf(parameters);
  }

  /** A stand-in for a parameter. No name of the user's has a '#'. */
  public static Variable parameter(String name, Domain domain) {
    return new Variable("#" + name, Player.ENVIRONMENT, domain, Variable.Origin.HIDDEN, Span.NONE);
  }

  private static Definition smallStep() {
    Variable parameter = parameter("x", new Domain.Range(0, 0));
    Expr now = new Expr.Read(parameter);
    Expr next = new Expr.Next(now);
    Expr one = new Expr.Numeral(1);
    Expr body =
        Expr.and(
            List.of(
                new Expr.Binary(Operator.AT_MOST, next, new Expr.Binary(Operator.PLUS, now, one)),
                new Expr.Binary(Operator.AT_MOST, now, new Expr.Binary(Operator.PLUS, next, one))));
    return new Definition("#step", Kind.SMALL_STEP, List.of(parameter), body);
  }

  public Expr.Use use(List<Expr> arguments) {
    return new Expr.Use(this, arguments);
  }

  /** The expression with the body of each definition in place of its use. */
  public static Expr unfold(Expr written) {
    return new ExprRewriter(
            (old, part) ->
                part instanceof Expr.Use use ? use.definition().applied(use.operands()) : part)
        .rewrite(written);
  }

  private Expr applied(List<Expr> arguments) {
    if (parameters.isEmpty()) {
      return body;
    }
    return ExprRewriter.substituting(
            variable -> {
              int position = parameters.indexOf(variable);
              return position < 0 ? new Expr.Read(variable) : arguments.get(position);
            })
        .rewrite(body);
  }

  // A body can be a huge shared expression, and the name alone tells definitions apart.
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that && name.equals(that.name) && kind == that.kind;
  }
}
