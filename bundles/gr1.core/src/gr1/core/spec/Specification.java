package gr1.core.spec;

import java.util.List;
import java.util.stream.Stream;

/** A GR(1) specification with every derived construct expanded, in the order of its source. */
public record Specification(String name, List<Variable> variables, List<Constraint> constraints) {
  public Specification {
    variables = List.copyOf(variables);
    constraints = List.copyOf(constraints);
  }

  /** The distinct statements of a role. */
  public List<Statement> statements(Statement.Role role) {
    return constraints.stream()
        .map(Constraint::source)
        .filter(statement -> statement.role() == role)
        .distinct()
        .toList();
  }

  /** This specification with further constraints. */
  public Specification with(List<Constraint> more) {
    return new Specification(
        name, variables, Stream.concat(constraints.stream(), more.stream()).toList());
  }
}
