package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.Statistics;
import gr1.core.spec.Specification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How fast the raw hybrid search explores, and what it holds in memory meanwhile. */
@Command(name = "explore", description = "Throughput and memory of the raw hybrid search.")
final class ExploreBenchmark implements Runnable {
  @Parameters(paramLabel = "FILE[=COUNT]", description = "A count ends that file's search early.")
  List<String> files = new ArrayList<>();

  @Option(names = "--timeout", description = "Seconds for each file (60).")
  int timeout = 60;

  @Option(names = "--threads")
  int threads = RepairOptions.DEFAULT.threads();

  @Option(names = "--heap-every", description = "Print the live heap every so many seconds.")
  double heapEvery = Double.POSITIVE_INFINITY;

  @Option(names = "--ranked", description = "Search as `gr1 repair --max 0` does, not raw.")
  boolean ranked;

  @Override
  public void run() {
    JitWarmUp.run(true);
    System.out.println(
        "file\tseconds\tprocessor seconds\texplored\tgames\tsolutions\tended by\tlive MB afterwards");
    for (String argument : files) {
      int split = argument.lastIndexOf('=');
      Path file = Path.of(split < 0 ? argument : argument.substring(0, split));
      explore(
          file, split < 0 ? Integer.MAX_VALUE : Integer.parseInt(argument.substring(split + 1)));
    }
  }

  private void explore(Path file, int count) {
    Specification specification = Sample.specification(file);
    RepairOptions options =
        new RepairOptions(
            RepairOptions.Strategy.HYBRID, RepairOptions.Biases.ALL, 0, 0, !ranked, threads);
    AtomicBoolean enough = new AtomicBoolean();
    AtomicInteger samples = new AtomicInteger();
    CpuClock clock = new CpuClock(Double.POSITIVE_INFINITY);
    long start = System.nanoTime();
    Supplier<Double> seconds = () -> (System.nanoTime() - start) / 1e9;
    RepairResult result =
        Engine.repair(
            specification,
            options,
            Sample.budget(timeout).cancelledWhen(enough::get),
            progress -> {
              Statistics counted = progress.statistics();
              enough.set(counted.explored() >= count && counted.solutions() > 0);
              if (seconds.get() > (samples.get() + 1) * heapEvery) {
                samples.incrementAndGet();
                System.out.printf(
                    "  %.0f s: %d explored, %d MB%n",
                    seconds.get(), counted.explored(), Figures.liveMegabytes());
              }
            });
    clock.close();
    Statistics counted = result.statistics();
    System.out.printf(
        "%s\t%.1f\t%.1f\t%d\t%d\t%d\t%s\t%d%n",
        file.getFileName(),
        seconds.get(),
        clock.millis() / 1000,
        counted.explored(),
        counted.gamesSolved(),
        counted.solutions(),
        result.exhausted() ? "empty queue" : enough.get() ? "count" : result.stopped(),
        Figures.liveMegabytes());
  }
}
