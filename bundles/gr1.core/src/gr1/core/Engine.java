package gr1.core;

import gr1.core.diagnosis.Check;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.RepairRun;
import gr1.core.spec.Specification;
import java.util.function.Consumer;

/**
 * Checks and repairs specifications. Every call blocks, may come from any thread, has BDDs of its
 * own, and reports a spent budget in its result.
 */
public final class Engine {
  private Engine() {}

  /** The verdict alone. */
  public static CheckResult verdict(Specification specification, Budget budget) {
    return new Check(specification, budget, new OrderMemory()).verdict();
  }

  /** The verdict, with a core or a vacuity warning. */
  public static CheckResult check(Specification specification, Budget budget) {
    return check(specification, budget, new OrderMemory(), verdict -> {});
  }

  /** As above. The listener gets the bare verdict before its explanation is sought. */
  public static CheckResult check(
      Specification specification,
      Budget budget,
      OrderMemory order,
      Consumer<CheckResult> onVerdict) {
    return new Check(specification, budget, order).explained(onVerdict);
  }

  /** Repairs, best first. The listener gets each new one, and the counters now and then. */
  public static RepairResult repair(
      Specification specification,
      RepairOptions options,
      Budget budget,
      Consumer<RepairResult> progress) {
    return repair(specification, options, budget, new OrderMemory(), progress);
  }

  /** As above, from a remembered order of the variables. */
  public static RepairResult repair(
      Specification specification,
      RepairOptions options,
      Budget budget,
      OrderMemory order,
      Consumer<RepairResult> progress) {
    return new RepairRun(specification, options, order, progress, turn -> {}).run(budget);
  }
}
