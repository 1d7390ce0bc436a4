package gr1.service.analysis;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckMemory;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The engine's analyses of one specification. Each call blocks until it has an answer or its budget
 * is spent.
 *
 * @param order the variable order that one analysis hands on to the next
 */
public record Analyzer(Specification specification, OrderMemory order) {
  public Analyzer(Specification specification) {
    this(specification, new OrderMemory());
  }

  public CheckResult verdict(Budget budget) {
    return Engine.verdict(specification, budget);
  }

  /** The listener gets the bare verdict before its core or vacuity is sought. */
  public CheckResult check(Budget budget, Consumer<CheckResult> onVerdict) {
    return Engine.check(specification, budget, order, onVerdict);
  }

  /** The same, from what still holds of the version that the memory was last given. */
  public CheckResult check(Budget budget, CheckMemory memory, Consumer<CheckResult> onVerdict) {
    return Engine.check(specification, budget, order, memory, onVerdict);
  }

  /** The search goes on from what the memory holds, and adds to it. */
  public RepairResult repair(
      RepairOptions options, Budget budget, RepairMemory memory, Consumer<RepairResult> soFar) {
    return Engine.repair(specification, options, budget, order, memory, soFar);
  }

  /**
   * Changes to the guarantees of the text that the specification was read from.
   *
   * @param check one that has been made already, if any
   * @param max 0 for all that a longer search finds
   */
  public WeakeningResult weaken(
      Loaded loaded,
      @Nullable CheckResult check,
      int max,
      Budget budget,
      Consumer<WeakeningResult> soFar) {
    return Engine.weaken(
        specification, check, Formats.guarantees(loaded), max, budget, order, soFar);
  }

  /** The check must have a verdict. */
  public DiagnosisResult diagnose(
      CheckResult check, Budget budget, Consumer<DiagnosisResult> soFar) {
    return Engine.diagnose(specification, check, budget, order, soFar);
  }
}
