package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import java.util.function.BooleanSupplier;

/** Lets the JIT compile the engine on specifications that are not among those measured. */
final class JitWarmUp {
  private static final int SECONDS = 6;

  private JitWarmUp() {}

  static void run(boolean repairs) {
    run(
        repairs,
        (text, repair, stop) -> {
          Budget budget = Budget.unlimited().cancelledWhen(stop);
          if (repair) {
            Engine.repair(
                Sample.specification(text), RepairOptions.DEFAULT, budget, progress -> {});
          } else {
            Engine.verdict(Sample.specification(text), budget);
          }
        });
  }

  static void run(boolean repairs, Release release) {
    run(
        repairs,
        (text, repair, stop) -> {
          if (repair) {
            release.repair(release.load(text), stop, () -> {});
          } else {
            release.verdict(release.load(text), stop);
          }
        });
  }

  private interface Analysis {
    void run(String text, boolean repair, BooleanSupplier stop);
  }

  private static void run(boolean repairs, Analysis analysis) {
    try (CpuClock clock = new CpuClock(SECONDS)) {
      for (int round = 0; !clock.isExpired(); round++) {
        String text = Arbiters.text(3 + round % 12 * 2, round % 2 == 0);
        analysis.run(text, repairs && round % 12 < 4, clock::isExpired);
      }
    }
  }
}
