package gr1.core.repair;

import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.List;

/**
 * An assumption that the user has written out, in any form that the language has.
 *
 * @param extended the specification with it
 * @param statements what it has added to the specification
 */
public record TypedAssumption(Specification extended, List<Statement> statements) {
  /** Whether the constraint is one that it puts on the environment, and not an automaton's. */
  boolean binds(Constraint constraint) {
    return constraint.player() == Player.ENVIRONMENT && statements.contains(constraint.source());
  }

  List<Constraint> constraints() {
    return extended.constraints().stream().filter(this::binds).toList();
  }

  /** The specification with only the automata that watch the assumption. */
  Specification watched() {
    List<Constraint> rest = extended.constraints().stream().filter(c -> !binds(c)).toList();
    return new Specification(extended.name(), extended.variables(), rest);
  }
}
