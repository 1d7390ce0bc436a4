package gr1.core.spec;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The variables that an expression reads, also through definitions.
 *
 * @param nested whether it has {@code next} inside {@code next}
 */
public record VariablesRead(Set<Variable> now, Set<Variable> next, boolean nested) {
  public static VariablesRead of(Expr expr) {
    Walk walk = new Walk();
    walk.visit(Definition.unfold(expr), false);
    return new VariablesRead(walk.now, walk.next, walk.nested);
  }

  public Set<Variable> all() {
    Set<Variable> all = new LinkedHashSet<>(now);
    all.addAll(next);
    return all;
  }

  public boolean isStep() {
    return !next.isEmpty();
  }

  public boolean hasInput() {
    return all().stream().anyMatch(Variable::isInput);
  }

  public boolean onlyInputs() {
    return all().stream().allMatch(Variable::isInput);
  }

  /** Whether an assumption may say this: the environment cannot see the system's next move. */
  public boolean isAssumable() {
    return !nested && next.stream().allMatch(Variable::isInput);
  }

  /** The inputs that an assumption with this formula binds. */
  public Set<Variable> bound() {
    Set<Variable> bound = new LinkedHashSet<>(isStep() ? next : now);
    bound.removeIf(variable -> !variable.isInput());
    return bound;
  }

  private static final class Walk {
    private final Set<Variable> now = new LinkedHashSet<>();
    private final Set<Variable> next = new LinkedHashSet<>();
    private final Set<Expr> outside = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Expr> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean nested;

    void visit(Expr expr, boolean underNext) {
      if (!(underNext ? inside : outside).add(expr)) {
        return;
      }
      if (expr instanceof Expr.Read read) {
        (underNext ? next : now).add(read.variable());
      }
      nested |= underNext && expr instanceof Expr.Next;
      for (Expr operand : expr.operands()) {
        visit(operand, underNext || expr instanceof Expr.Next);
      }
    }
  }
}
