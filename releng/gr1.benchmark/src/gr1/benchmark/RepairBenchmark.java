package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Repairs every file that is recorded, or else found, to be unrealizable. */
@Command(name = "repair", description = "Reach and length of repairs, and time to the first.")
final class RepairBenchmark implements Callable<Integer> {
  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each file (60).")
  int timeout = 60;

  @Option(
      names = "--linger",
      description = "Stop this many seconds after the first repair that is not blockable.")
  double linger = Double.POSITIVE_INFINITY;

  @Option(names = "--show", description = "How many repairs to print for each file (1).")
  int show = 1;

  private final List<Double> firstMillis = new ArrayList<>();
  private final List<Repair> best = new ArrayList<>();
  private int proofs;

  @Override
  public Integer call() throws IOException {
    JitWarmUp.run(true);
    System.out.println(
        "file\trepairable\tms to the first sound repair or the proof\tms in all\tbest");
    for (Sample.Item item : sample.items()) {
      Specification specification =
          item.verdict().equals("realizable") ? null : item.load().specification();
      if (specification != null) {
        measure(item, specification);
      }
    }
    System.out.printf(
        "%d unrealizable files: %d repaired, %d proven beyond repair. %d top repairs are not"
            + " blockable. Median top repair: %.1f literals. Median time to a repair that is not"
            + " blockable or a proof: %.0f ms.%n",
        firstMillis.size(),
        best.size(),
        proofs,
        best.stream().filter(repair -> !repair.blockable()).count(),
        Figures.median(best.stream().map(Repair::literals).toList()),
        Figures.median(firstMillis));
    return 0;
  }

  private void measure(Sample.Item item, Specification specification) {
    long start = System.nanoTime();
    Supplier<Double> now = () -> (System.nanoTime() - start) / 1e6;
    CompletableFuture<Double> first = new CompletableFuture<>();
    Budget budget =
        Sample.budget(timeout)
            .cancelledWhen(() -> first.isDone() && now.get() > first.join() + 1000 * linger);
    RepairResult result =
        Engine.repair(
            specification,
            RepairOptions.DEFAULT,
            budget,
            progress -> {
              if (progress.repairable() == RepairResult.Repairable.NO
                  || progress.repairs().stream().anyMatch(repair -> !repair.blockable())) {
                first.complete(now.get());
              }
            });
    if (result.check().verdict() != Verdict.UNREALIZABLE
        && !item.verdict().equals("unrealizable")) {
      return;
    }
    firstMillis.add(first.getNow(Double.POSITIVE_INFINITY));
    result.repairs().stream().findFirst().ifPresent(best::add);
    proofs += result.repairable() == RepairResult.Repairable.NO ? 1 : 0;
    System.out.printf(
        "%s\t%s\t%.0f\t%.0f",
        item.name(), result.repairable(), first.getNow(Double.POSITIVE_INFINITY), now.get());
    result.repairs().stream()
        .limit(show)
        .forEach(
            r ->
                System.out.print(
                    "\t" + (r.blockable() ? "blockable: " : "") + String.join("; ", r.texts())));
    System.out.println();
  }
}
