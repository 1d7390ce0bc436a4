package gr1.formats;

import gr1.core.spec.Constraint;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.common.Entry;
import gr1.formats.common.Expressions;
import gr1.formats.common.ForeignFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes the specification of a foreign file, with {@code next} removed from justice conditions. */
final class JusticeLowering {
  private final List<Variable> variables;
  private final List<Constraint> constraints = new ArrayList<>();

  private JusticeLowering(List<Variable> declared) {
    this.variables = new ArrayList<>(declared);
  }

  static Specification of(ForeignFile document) {
    JusticeLowering lowering = new JusticeLowering(document.variables());
    for (Entry entry : document.entries()) {
      if (entry instanceof Entry.Requirement requirement) {
        lowering.add(requirement.constraint());
      }
    }
    return new Specification(document.name(), lowering.variables, lowering.constraints);
  }

  /**
   * A justice condition as one on states; empty if it relates two states. What holds infinitely
   * often of the next state alone holds infinitely often of the current one.
   */
  static Optional<Expr> onStates(Expr justice) {
    Set<Expr> parts = Expressions.uses(justice, Expr.Next.class::isInstance).keySet();
    if (parts.stream().noneMatch(Expr.Next.class::isInstance)) {
      return Optional.of(justice);
    } else if (parts.stream().anyMatch(Expr.Read.class::isInstance)) {
      return Optional.empty();
    }
    return Optional.of(ExprRewriter.substitutingNext(Expr.Read::new).rewrite(justice));
  }

  private void add(Constraint constraint) {
    if (constraint.kind() != Kind.JUSTICE) {
      constraints.add(constraint);
      return;
    }
    Statement source = constraint.source();
    Expr goal =
        onStates(constraint.formula()).orElseGet(() -> record(constraint.formula(), source));
    constraints.add(new Constraint(constraint.player(), Kind.JUSTICE, goal, source));
  }

  /** A bit that records whether the last step met a condition. */
  private Expr record(Expr step, Statement source) {
    // The no-break space keeps it apart from every name that a slugs or RATSY file can declare.
    String name = "step\u00A0" + variables.size();
    Variable bit =
        new Variable(name, Player.SYSTEM, Domain.BOOLEAN, Variable.Origin.HIDDEN, source.span());
    variables.add(bit);
    Expr read = new Expr.Read(bit);
    Expr update = new Expr.Binary(Operator.IFF, new Expr.Next(read), step);
    constraints.add(new Constraint(Player.SYSTEM, Kind.INITIAL, Expr.not(read), source));
    constraints.add(new Constraint(Player.SYSTEM, Kind.SAFETY, update, source));
    return read;
  }
}
