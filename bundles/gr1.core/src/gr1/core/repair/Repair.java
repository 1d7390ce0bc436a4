package gr1.core.repair;

import gr1.core.spec.Assumption;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of assumptions that makes a specification realizable.
 *
 * @param blockable whether the system can win just by making the environment break an assumption
 * @param wellSeparated whether it gives the system no new way to make an assumption fail; null if
 *     time ran out before that was decided
 * @param variant whether it says much the same as a repair before it
 * @param weakness the share of the environment's behaviour that is left, from 0 to 1
 * @param sentence what it asks of the environment and what it rescues, in plain words
 * @param millis when it was found, from the start of the search
 */
public record Repair(
    List<Assumption> assumptions,
    boolean blockable,
    @Nullable Boolean wellSeparated,
    boolean variant,
    double weakness,
    String sentence,
    double millis) {

  /** What is wrong with a blockable repair. */
  public static final String BLOCKABLE_WARNING =
      "The system can win just by making the environment break an assumption.";

  /** What is wrong with a repair that is not well-separated. */
  public static final String SEPARATION_WARNING =
      "In some states the system can now make an assumption fail, and is then excused.";

  public Repair {
    assumptions = List.copyOf(assumptions);
  }

  public List<String> texts() {
    return assumptions.stream().map(Assumption::text).toList();
  }

  public int literals() {
    return assumptions.stream().mapToInt(Assumption::literals).sum();
  }

  /** Whether it is neither blockable nor known not to be well-separated. */
  public boolean isSound() {
    return !blockable && !Boolean.FALSE.equals(wellSeparated);
  }

  /** The variables that it reads, also through definitions. */
  public List<Variable> variables() {
    return assumptions.stream()
        .flatMap(assumption -> assumption.variables().all().stream())
        .filter(variable -> !variable.isHidden())
        .distinct()
        .toList();
  }

  Repair rescuing(List<Statement> core) {
    String both = sentence + RepairSentences.rescuing(core);
    return new Repair(assumptions, blockable, wellSeparated, variant, weakness, both, millis);
  }
}
