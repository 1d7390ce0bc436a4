package gr1.benchmark;

import gr1.core.repair.RepairOptions;
import gr1.core.spec.Specification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Table I of Cavezza, Alrajeh and György, with the same time for each strategy. */
@Command(name = "table", description = "The paper's Table I, as Markdown.")
final class TableBenchmark implements Runnable {
  @Parameters(paramLabel = "FILE=BIAS")
  Map<Path, RepairOptions.Biases> files = new LinkedHashMap<>();

  @Option(names = "--timeout", description = "Seconds for each file and strategy (20).")
  int timeout = 20;

  private final Map<String, List<Object>> rows = new LinkedHashMap<>();

  @Override
  public void run() {
    JitWarmUp.run(true);
    files.forEach(this::measure);
    System.out.println(
        files.keySet().stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(" | ", "| Strategy | Statistic | ", " |")));
    System.out.println("|---|---|" + "--:|".repeat(files.size()));
    rows.forEach(
        (name, cells) ->
            System.out.println(
                cells.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" | ", "| " + name + " | ", " |"))));
  }

  private void measure(Path file, RepairOptions.Biases bias) {
    Specification specification = Sample.specification(file);
    Function<RepairOptions.Strategy, Trial> trial =
        strategy ->
            new Trial(
                specification,
                new RepairOptions(strategy, bias, 0, 0, true, RepairOptions.DEFAULT.threads()),
                timeout);
    Trial bfs = trial.apply(RepairOptions.Strategy.BFS);
    Trial minimal = trial.apply(RepairOptions.Strategy.MINIMAL);
    Trial hybrid = trial.apply(RepairOptions.Strategy.HYBRID);
    common("bfs", bfs);
    put("bfs", "SolBFSOnly", bfs.solutions.size() - minimal.covered(bfs));
    common("minimal", minimal);
    put("minimal", "Min/Max/ModeRedundAssump", Figures.spread(minimal.redundant));
    put("minimal", "CoveredBFSSol", minimal.covered(bfs));
    put("minimal", "SolMinimalOnly", minimal.coveringNone(bfs).size());
    common("hybrid", hybrid);
    put("hybrid", "CoveredBFSSol", hybrid.covered(bfs));
    put(
        "hybrid",
        "SolHybridMinimal",
        hybrid.solutions.stream().filter(minimal.solutions::contains).count());
    put(
        "hybrid",
        "SolHybridOnly",
        hybrid.coveringNone(bfs).stream().filter(s -> !minimal.solutions.contains(s)).count());
  }

  private void common(String strategy, Trial trial) {
    put(strategy, "Ended by", trial.exhausted ? "queue" : "limit");
    put(strategy, "ExploredRefs", trial.statistics.explored());
    put(strategy, "Min/Max/ModeLength", Figures.spread(trial.lengths()));
    put(strategy, "Sol", trial.solutions.size());
    put(strategy, "Min/Max/ModeSolLength", Figures.spread(trial.solutionLengths()));
    put(strategy, "ExpandedRefs", trial.statistics.expanded());
    put(strategy, "False", trial.statistics.inconsistent());
    put(strategy, "DuplicateRefs", trial.statistics.duplicates());
  }

  private void put(String strategy, String statistic, Object value) {
    rows.computeIfAbsent(strategy + " | " + statistic, key -> new ArrayList<>()).add(value);
  }
}
