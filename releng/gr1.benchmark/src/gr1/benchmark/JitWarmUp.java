package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import gr1.core.spec.Specification;

/** Lets the JIT compile the engine on specifications that are not among those measured. */
final class JitWarmUp {
  private static final int SECONDS = 12;

  private JitWarmUp() {}

  static void run(boolean repairs) {
    Budget budget = Sample.budget(SECONDS);
    for (int round = 0; budget.spent() == null; round++) {
      Specification specification = Arbiters.of(3 + round % 12, round % 2 == 0);
      if (repairs && round % 12 < 4) {
        Engine.repair(specification, RepairOptions.DEFAULT, budget, progress -> {});
      } else {
        Engine.check(specification, budget);
      }
    }
  }
}
