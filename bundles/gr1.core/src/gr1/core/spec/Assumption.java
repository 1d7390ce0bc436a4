package gr1.core.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of assumption that is not in the file yet.
 *
 * @param written the formula as it is printed, with the file's defines and predicates; for a
 *     response, the implication from its cause to its effect
 * @param repetition null unless the line stands for one instance for each value of an index
 */
public record Assumption(Form form, Expr written, @Nullable Repetition repetition) {
  /**
   * Says that a response is still owed. As an input that the response fixes, it makes the same game
   * as the output that the language uses. There is one, so a repair has at most one response.
   */
  public static final Variable OWED =
      new Variable("#owed", Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.HIDDEN, Span.NONE);

  /** The forms in which authors write assumptions. */
  public enum Form {
    INITIAL,
    /** Holds in every state. It reads only the present inputs. */
    ALWAYS,
    STEP,
    FAIRNESS,
    RESPONSE
  }

  /**
   * The instances of a line, for the values of its index from {@code first} on.
   *
   * @param label a free name for the line, which a repeated fairness condition must have
   */
  public record Repetition(String index, String label, int first, List<Expr> instances) {
    public int last() {
      return first + instances.size() - 1;
    }

    private String type() {
      return "Int(" + first + ".." + last() + ")";
    }
  }

  /** An initial, safety or justice condition, which may use definitions. */
  public record Part(Constraint.Kind kind, Expr formula) {}

  public Assumption(Form form, Expr written) {
    this(form, written, null);
  }

  public Assumption(Constraint.Kind kind, Expr formula) {
    this(
        switch (kind) {
          case INITIAL -> Form.INITIAL;
          case SAFETY -> Form.STEP;
          case JUSTICE -> Form.FAIRNESS;
        },
        formula);
  }

  /** That a formula always holds: with {@code alw} if it may, and else with {@code G}. */
  public static Assumption invariant(Expr formula) {
    VariablesRead read = VariablesRead.of(formula);
    return new Assumption(read.isStep() || !read.onlyInputs() ? Form.STEP : Form.ALWAYS, formula);
  }

  public static Assumption response(Expr cause, Expr effect) {
    return new Assumption(Form.RESPONSE, Expr.implies(cause, effect));
  }

  /** What goes between {@code assumption} and {@code ;}. */
  public String text() {
    String keyword =
        switch (form) {
          case INITIAL -> "ini ";
          case ALWAYS -> "alw ";
          case STEP, RESPONSE -> "G ";
          case FAIRNESS -> "GF ";
        };
    if (repetition == null) {
      return keyword + body();
    }
    return form == Form.FAIRNESS
        ? "%s{%s %s}: %s"
            .formatted(repetition.label(), repetition.type(), repetition.index(), keyword + body())
        : "%sforall %s in %s. %s".formatted(keyword, repetition.index(), repetition.type(), body());
  }

  private String body() {
    if (form == Form.RESPONSE) {
      return "(%s -> F %s)"
          .formatted(ExprPrinter.printPremise(cause()), ExprPrinter.printOperand(effect()));
    }
    boolean bare =
        form == Form.INITIAL
            || (form != Form.FAIRNESS && written instanceof Expr.Use)
            || (written instanceof Expr.Binary binary
                && binary.operator().isComparison()
                && (form == Form.ALWAYS || binary.left() instanceof Expr.Next));
    return bare ? ExprPrinter.print(written) : ExprPrinter.printOperand(written);
  }

  /** Whether it is an implication, as every response is. */
  public boolean isRule() {
    return written instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES;
  }

  /** Of a rule. */
  public Expr cause() {
    return written.operands().get(0);
  }

  /** Of a rule. */
  public Expr effect() {
    return written.operands().get(1);
  }

  /** The formulas that the line stands for. */
  public List<Expr> instances() {
    return repetition == null ? List.of(written) : repetition.instances();
  }

  public VariablesRead variables() {
    return VariablesRead.of(Expr.and(instances()));
  }

  /** How many times its text reads a variable or a definition. */
  public int literals() {
    return ExprPrinter.literals(written);
  }

  /** What it means. The parts of a response read {@link #OWED}. */
  public List<Part> parts() {
    return instances().stream().flatMap(formula -> parts(formula).stream()).toList();
  }

  private List<Part> parts(Expr formula) {
    return switch (form) {
      case INITIAL -> List.of(new Part(Constraint.Kind.INITIAL, formula));
      case STEP -> List.of(new Part(Constraint.Kind.SAFETY, formula));
      case FAIRNESS -> List.of(new Part(Constraint.Kind.JUSTICE, formula));
      case ALWAYS ->
          List.of(
              new Part(Constraint.Kind.INITIAL, formula),
              new Part(Constraint.Kind.SAFETY, new Expr.Next(formula)));
      case RESPONSE -> {
        Expr owed = new Expr.Read(OWED);
        Expr after = Expr.and(List.of(Expr.or(List.of(cause(), owed)), Expr.not(effect())));
        Expr update = new Expr.Binary(Operator.IFF, new Expr.Next(owed), after);
        yield List.of(
            new Part(Constraint.Kind.INITIAL, Expr.not(owed)),
            new Part(Constraint.Kind.SAFETY, update),
            new Part(Constraint.Kind.JUSTICE, Expr.not(owed)));
      }
    };
  }

  /** The parts with every definition unfolded. */
  public List<Constraint> constraints() {
    Statement source = new Statement(Statement.Role.ASSUMPTION, null, text(), Span.NONE);
    return parts().stream()
        .map(
            p ->
                new Constraint(
                    Player.ENVIRONMENT, p.kind(), Definition.unfold(p.formula()), source))
        .toList();
  }

  @Override
  public String toString() {
    return text();
  }
}
