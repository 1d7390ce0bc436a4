package gr1.core.diagnosis;

import gr1.core.game.Verdict;
import gr1.core.limit.StopReason;
import gr1.core.spec.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a realizability check.
 *
 * @param millis from the specification to the verdict
 * @param core a locally minimal unrealizable set of guarantees, in source order; of monitors and
 *     patterns if those leave the system stuck without any guarantee
 * @param stopped why the verdict is unknown or, with a verdict, why its explanation is missing
 */
public record CheckResult(
    Verdict verdict,
    double millis,
    List<Statement> core,
    @Nullable Vacuity vacuity,
    @Nullable StopReason stopped) {}
