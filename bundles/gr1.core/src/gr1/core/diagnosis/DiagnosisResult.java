package gr1.core.diagnosis;

import gr1.core.limit.StopReason;
import gr1.core.spec.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a diagnosis has found so far. An unrealizable specification has cores, and a realizable one
 * the rest.
 *
 * @param cores in the order found
 * @param inEveryCore null until it is known
 * @param wellSeparated null until it is known
 * @param breach why it is not well-separated; null too if the assumptions allow no first state
 * @param complete whether nothing is missing
 */
public record DiagnosisResult(
    List<List<Statement>> cores,
    @Nullable List<Statement> inEveryCore,
    @Nullable Boolean wellSeparated,
    @Nullable Breach breach,
    List<Advice> advice,
    boolean complete,
    @Nullable StopReason stopped) {
  public static final DiagnosisResult NONE =
      new DiagnosisResult(List.of(), null, null, null, List.of(), false, null);
}
