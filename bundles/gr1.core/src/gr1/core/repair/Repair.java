package gr1.core.repair;

import gr1.core.spec.Assumption;
import java.util.List;

/**
 * A set of assumptions that makes a specification realizable.
 *
 * @param blockable whether the system can win just by making the environment break an assumption
 * @param weakness the share of the environment's behaviour that is left, from 0 to 1
 * @param sentence what it asks of the environment, in plain words
 * @param millis when it was found, from the start of the search
 */
public record Repair(
    List<Assumption> assumptions,
    boolean blockable,
    double weakness,
    String sentence,
    double millis) {
  /** What is wrong with a blockable repair. */
  public static final String BLOCKABLE_WARNING =
      "The system can win just by making the environment break an assumption.";

  public Repair {
    assumptions = List.copyOf(assumptions);
  }

  public List<String> texts() {
    return assumptions.stream().map(Assumption::text).toList();
  }

  public int literals() {
    return assumptions.stream().mapToInt(Assumption::literals).sum();
  }
}
