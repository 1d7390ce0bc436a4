package gr1.core.explain;

import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A step of a duel, as the referee sees it.
 *
 * @param mode the counterstrategy's, in this step
 * @param values of the inputs and, unless there is a conflict, of a legal answer
 * @param legal for each output, the values that it has in some legal answer
 * @param conflict the statements that leave no answer; empty if there is one
 * @param state where the values lie in the graph
 */
record Turn(
    int mode,
    Map<Variable, Long> values,
    Map<Variable, Fact.Values> legal,
    List<Statement> conflict,
    Optional<State> state) {
  boolean repeats(Turn earlier) {
    return mode == earlier.mode && values.equals(earlier.values);
  }
}
