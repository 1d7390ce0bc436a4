package gr1.core.spec;

/** An initial, invariant or fairness assumption that is not in the file yet. */
public record Assumption(Constraint.Kind kind, Expr formula) {
  /** What goes between {@code assumption} and {@code ;}. */
  public String text() {
    return switch (kind) {
      case INITIAL -> "ini " + ExprPrinter.print(formula);
      case SAFETY -> "G " + ExprPrinter.printOperand(formula);
      case JUSTICE -> "GF " + ExprPrinter.printOperand(formula);
    };
  }

  /** How many times it reads a variable. */
  public int literals() {
    return literals(formula);
  }

  private static int literals(Expr expr) {
    if (expr instanceof Expr.Read) {
      return 1;
    }
    return expr.operands().stream().mapToInt(Assumption::literals).sum();
  }

  public Constraint toConstraint() {
    Statement source = new Statement(Statement.Role.ASSUMPTION, null, text(), Span.NONE);
    return new Constraint(Player.ENVIRONMENT, kind, formula, source);
  }

  @Override
  public String toString() {
    return text();
  }
}
