package gr1.core.repair;

import gr1.core.diagnosis.CheckResult;
import gr1.core.limit.StopReason;
import gr1.core.spec.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a search for repairs, so far or in the end.
 *
 * @param repairs best first
 * @param conflict when no assumption can help: statements that no play satisfies together
 * @param exhausted whether the queue ran empty
 * @param stopped why the search was cut short, if it was
 */
public record RepairResult(
    CheckResult check,
    List<Repair> repairs,
    Repairable repairable,
    List<Statement> conflict,
    boolean exhausted,
    Statistics statistics,
    @Nullable StopReason stopped) {
  /** Whether any assumption can help. */
  public enum Repairable {
    /** A repair was found, or the specification needs none. */
    YES,
    /** Proven: the guarantees conflict on every play that the assumptions allow. */
    NO,
    OPEN
  }
}
