package gr1.benchmark;

import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Specification;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Analyzer;
import gr1.service.edit.Rewrite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Weakens every file that is recorded, or else found, to be unrealizable. */
@Command(name = "weaken", description = "Reach of weakenings, and time to the first.")
final class WeakeningBenchmark implements Callable<Integer> {
  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each file, with its check (10).")
  int timeout = 10;

  @Option(names = "--recorded", description = "Only the files that are recorded as unrealizable.")
  boolean recorded;

  @Option(names = "--first", description = "Stop at the first weakening that drops nothing.")
  boolean first;

  @Option(names = "--show", description = "How many weakenings to print for each file (1).")
  int show = 1;

  private final List<Double> firstMillis = new ArrayList<>();
  private int any;

  @Override
  public Integer call() throws IOException {
    System.out.println("file\tms to the first that drops nothing\tms in all\tgames\tbest");
    for (Sample.Item item : sample.items()) {
      Loaded loaded =
          item.verdict().equals("realizable") || (recorded && item.verdict().equals("unknown"))
              ? null
              : item.load();
      if (loaded != null && loaded.specification() != null) {
        measure(item, loaded, loaded.specification());
      }
    }
    System.out.printf(
        "%d unrealizable files: %d get a weakening, and %d one that drops nothing, after a median of %.0f ms.%n",
        firstMillis.size(),
        any,
        firstMillis.stream().filter(Double::isFinite).count(),
        Figures.median(firstMillis));
    return 0;
  }

  private void measure(Sample.Item item, Loaded loaded, Specification specification) {
    long start = System.nanoTime();
    CompletableFuture<Double> found = new CompletableFuture<>();
    Budget budget = Sample.budget(timeout).cancelledWhen(() -> first && found.isDone());

    WeakeningResult result =
        new Analyzer(specification)
            .weaken(
                loaded,
                null,
                WeakeningResult.USUAL_COUNT,
                budget,
                soFar -> {
                  if (!soFar.weakenings().stream().allMatch(Weakening::drops)) {
                    found.complete((System.nanoTime() - start) / 1e6);
                  }
                });
    if (result.check().verdict() != Verdict.UNREALIZABLE
        && !item.verdict().equals("unrealizable")) {
      return;
    }
    firstMillis.add(found.getNow(Double.POSITIVE_INFINITY));
    any += result.weakenings().isEmpty() ? 0 : 1;
    System.out.printf(
        "%s\t%.0f\t%.0f\t%d",
        item.name(),
        found.getNow(Double.POSITIVE_INFINITY),
        (System.nanoTime() - start) / 1e6,
        result.games());
    result.weakenings().stream()
        .limit(show)
        .forEach(each -> System.out.print("\t" + describe(loaded, each)));
    System.out.println();
  }

  static String describe(Loaded loaded, Weakening weakening) {
    return (weakening.blockable() ? "blockable: " : "")
        + Rewrite.in(loaded, weakening).stream()
            .map(Rewrite::summary)
            .collect(Collectors.joining("; "));
  }
}
