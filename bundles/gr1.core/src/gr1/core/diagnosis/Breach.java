package gr1.core.diagnosis;

import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A play in which the system keeps its safety guarantees and makes an assumption fail.
 *
 * @param starved the justice assumption that never holds again; null if the environment has no move
 *     after the last step
 * @param binding a minimal set of the safety assumptions that leave the environment no way out
 * @param variables those that these assumptions read
 * @param steps the codes of all variables in each step
 * @param loop the index of the step that follows the last; -1 if the play ends or is cut short
 */
public record Breach(
    @Nullable Statement starved,
    List<Statement> binding,
    List<Variable> variables,
    List<Map<Variable, Long>> steps,
    int loop) {
  /** The assumptions that fail. */
  public List<Statement> broken() {
    return starved == null ? binding : List.of(starved);
  }
}
