package gr1.service.analysis;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import java.util.function.Consumer;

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

  /** The search goes on from what the memory holds, and adds to it. */
  public RepairResult repair(
      RepairOptions options, Budget budget, RepairMemory memory, Consumer<RepairResult> soFar) {
    return Engine.repair(specification, options, budget, order, memory, soFar);
  }
}
