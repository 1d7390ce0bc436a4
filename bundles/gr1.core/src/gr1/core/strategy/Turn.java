package gr1.core.strategy;

import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * One step of a {@link Simulation}.
 *
 * @param mode the strategy's memory in this step
 * @param values the codes of all variables; after a conflict, of those that were set before it
 * @param legal for each of the user's variables, the values that it has in some legal move
 * @param conflict the statements that leave the user no move; empty if there is one
 * @param state the id of the state of the strategy's graph that holds this step, if there is one
 */
public record Turn(
    int mode,
    Map<Variable, Long> values,
    Map<Variable, ValueSet> legal,
    List<Statement> conflict,
    OptionalInt state) {
  public ValueSet value(Variable variable) {
    return ValueSet.of(variable, Objects.requireNonNull(values.get(variable)));
  }
}
