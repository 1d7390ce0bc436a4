package gr1.core.repair.weakening;

import gr1.core.diagnosis.CheckResult;
import gr1.core.limit.StopReason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search for weakenings has found so far.
 *
 * @param weakenings best first
 * @param hopeless whether the specification stays unrealizable whatever is dropped
 * @param games how many were solved
 */
public record WeakeningResult(
    CheckResult check,
    List<Weakening> weakenings,
    boolean hopeless,
    int games,
    @Nullable StopReason stopped) {

  /** As many as a pop-up list shows. */
  public static final int USUAL_COUNT = 5;
}
