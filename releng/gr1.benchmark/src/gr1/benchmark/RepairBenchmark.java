package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Repairs every file that is recorded, or else found, to be unrealizable. It counts processor time.
 */
@Command(name = "repair", description = "Reach and length of repairs, and time to the first.")
final class RepairBenchmark implements Callable<Integer> {
  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each file (60).")
  int timeout = 60;

  @Option(names = "--linger", description = "Stop this many seconds after the first sound repair.")
  double linger = Double.POSITIVE_INFINITY;

  @Option(names = "--show", description = "How many repairs to print for each file (1).")
  int show = 1;

  @Option(names = "--release", description = "The jar of release ebc67cb, to run beside.")
  @Nullable Path releaseJar;

  private @Nullable Release release;
  private final List<Double> firstMillis = new ArrayList<>();
  private final List<Repair> best = new ArrayList<>();
  private int proofs;

  @Override
  public Integer call() throws IOException {
    JitWarmUp.run(true);
    if (releaseJar != null) {
      release = new Release(releaseJar);
      JitWarmUp.run(true, release);
    }
    System.out.println(
        "file\trepairable\tms to a sound repair or the proof\tms to one that is not blockable"
            + "\tthe release's ms to that\tbest");
    for (Sample.Item item : sample.items()) {
      Specification specification =
          item.verdict().equals("realizable") ? null : item.load().specification();
      if (specification != null) {
        measure(item, specification);
      }
    }
    System.out.printf(
        "%d unrealizable files: %d repaired, %d proven beyond repair. %d top repairs are"
            + " sound. Median top repair: %.1f literals. Median time to a sound repair or a proof:"
            + " %.0f ms.%n",
        firstMillis.size(),
        best.size(),
        proofs,
        best.stream().filter(RepairBenchmark::isSound).count(),
        Figures.median(best.stream().map(Repair::literals).toList()),
        Figures.median(firstMillis));
    return 0;
  }

  private void measure(Sample.Item item, Specification specification) {
    CompletableFuture<Double> unblockable = new CompletableFuture<>();
    CompletableFuture<Double> first = new CompletableFuture<>();
    RepairResult result;
    try (CpuClock clock = new CpuClock(timeout)) {
      result =
          Engine.repair(
              specification,
              RepairOptions.DEFAULT,
              Budget.unlimited().cancelledWhen(clock::isExpired),
              progress -> {
                if (progress.repairs().stream().anyMatch(repair -> !repair.blockable())) {
                  unblockable.complete(clock.millis());
                }
                boolean answered =
                    progress.repairable() == RepairResult.Repairable.NO
                        || progress.repairs().stream().anyMatch(RepairBenchmark::isSound);
                if (answered && first.complete(clock.millis())) {
                  clock.expireWithin(linger);
                }
              });
    }
    if (result.check().verdict() != Verdict.UNREALIZABLE
        && !item.verdict().equals("unrealizable")) {
      return;
    }
    firstMillis.add(first.getNow(Double.POSITIVE_INFINITY));
    result.repairs().stream().findFirst().ifPresent(best::add);
    proofs += result.repairable() == RepairResult.Repairable.NO ? 1 : 0;
    System.out.printf(
        "%s\t%s\t%.0f\t%.0f\t%s",
        item.name(),
        result.repairable(),
        first.getNow(Double.POSITIVE_INFINITY),
        unblockable.getNow(Double.POSITIVE_INFINITY),
        release == null ? "" : measure(release, item));
    result.repairs().stream()
        .limit(show)
        .forEach(
            r ->
                System.out.print(
                    "\t" + (isSound(r) ? "" : "flawed: ") + String.join("; ", r.texts())));
    System.out.println();
  }

  private String measure(Release other, Sample.Item item) {
    Object specification = other.load(item.file());
    if (specification == null) {
      return "refused";
    }
    CompletableFuture<Double> first = new CompletableFuture<>();
    try (CpuClock clock = new CpuClock(timeout)) {
      other.repair(
          specification,
          () -> first.isDone() || clock.isExpired(),
          () -> first.complete(clock.millis()));
    }
    return "%.0f".formatted(first.getNow(Double.POSITIVE_INFINITY));
  }

  /** A repair that has not been assessed yet does not count. */
  private static boolean isSound(Repair repair) {
    return !repair.blockable() && Boolean.TRUE.equals(repair.wellSeparated());
  }
}
