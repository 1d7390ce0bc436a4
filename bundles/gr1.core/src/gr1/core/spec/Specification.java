package gr1.core.spec;

import java.util.List;
import java.util.stream.Stream;

/** A GR(1) specification with every derived construct expanded, in the order of its source. */
public record Specification(
    String name, List<Variable> variables, List<Constraint> constraints, Vocabulary vocabulary) {
  public Specification(String name, List<Variable> variables, List<Constraint> constraints) {
    this(name, variables, constraints, Vocabulary.NONE);
  }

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
    List<Constraint> all = Stream.concat(constraints.stream(), more.stream()).toList();
    return new Specification(name, variables, all, vocabulary);
  }

  /** This specification with further assumptions. */
  public Specification assuming(List<Assumption> assumptions) {
    boolean responds = assumptions.stream().anyMatch(a -> a.form() == Assumption.Form.RESPONSE);
    return (responds ? withRoomForAResponse() : this)
        .with(assumptions.stream().flatMap(each -> each.constraints().stream()).toList());
  }

  /** This specification with the bit that a further response needs, as yet unconstrained. */
  public Specification withRoomForAResponse() {
    List<Variable> all =
        Stream.concat(variables.stream(), Stream.of(Assumption.OWED)).distinct().toList();
    return new Specification(name, all, constraints, vocabulary);
  }
}
