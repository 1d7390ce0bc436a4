package gr1.core.repair;

import gr1.core.spec.Assumption;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Optional;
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

  /** A way in which a repair lets the system off. */
  public enum Flaw {
    NOT_WELL_SEPARATED(
        "not well-separated",
        "In some states the system can now make an assumption fail, and is then excused."),
    BLOCKABLE(
        "blockable", "The system can win just by making the environment break an assumption.");

    private final String adjective;
    private final String explanation;

    Flaw(String adjective, String explanation) {
      this.adjective = adjective;
      this.explanation = explanation;
    }

    public String adjective() {
      return adjective;
    }

    /** The adjective, to begin a line with. */
    public String title() {
      return Character.toUpperCase(adjective.charAt(0)) + adjective.substring(1);
    }

    public String explanation() {
      return explanation;
    }
  }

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
    return flaw().isEmpty();
  }

  /** The worse one, if it has both. */
  public Optional<Flaw> flaw() {
    if (blockable) {
      return Optional.of(Flaw.BLOCKABLE);
    }
    return Boolean.FALSE.equals(wellSeparated)
        ? Optional.of(Flaw.NOT_WELL_SEPARATED)
        : Optional.empty();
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
