package gr1.cli;

import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.Steering;
import gr1.lang.problem.Problem;
import gr1.service.analysis.Exclusions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Searches for repairs, and writes one into the file if asked. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Find assumptions that make a specification realizable.")
final class RepairCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin Batch batch = new Batch();
  @Mixin Timeout timeout = new Timeout();

  @Option(
      names = "--max",
      paramLabel = "N",
      description = "Stop at this many repairs; 0 for no limit. Default: ${DEFAULT-VALUE}.")
  int max = RepairOptions.DEFAULT.max();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the search's random choices. Default: ${DEFAULT-VALUE}.")
  long seed = RepairOptions.DEFAULT.seed();

  @Option(
      names = "--strategy",
      paramLabel = "hybrid|minimal|bfs",
      description = "Which refinements to explore. Default: hybrid.")
  RepairOptions.Strategy strategy = RepairOptions.DEFAULT.strategy();

  @Option(
      names = "--bias",
      paramLabel = "all|interpolation|multivar",
      description = "Where candidates come from. Default: all.")
  RepairOptions.Biases biases = RepairOptions.DEFAULT.biases();

  @Option(
      names = "--raw",
      description =
          "Give the search's own solutions in the order found, with no pruning or fallback.")
  boolean raw;

  @Option(
      names = "--avoid",
      paramLabel = "NAME",
      split = ",",
      description = "Keep these variables, or whole arrays, out of every repair.")
  List<String> avoided = new ArrayList<>();

  @Option(
      names = "--reject",
      paramLabel = "ASSUMPTION",
      description = "The real environment can break this, so no repair may imply it.")
  List<String> rejected = new ArrayList<>();

  @Option(
      names = "--all",
      description = "Also list variants, and repairs that are not well-separated.")
  boolean all;

  @Mixin ApplyOptions apply = new ApplyOptions();

  private final Console console;

  RepairCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    apply.validate(command, batch, "repair", max);
    return batch.run(
        console, report -> JsonReport.write(report, JsonReport.Fields.REPAIR), this::repair);
  }

  private void repair(Input input, FileReport report) {
    Steering steering =
        new Exclusions(avoided, rejected)
            .in(
                input.loaded(),
                unfit -> report.add(Problem.error(FileReport.startOf(report.file()), unfit)));
    if (report.status() == ExitStatus.BAD_INPUT) {
      return;
    }
    console.progress("Checking " + report.file());
    RepairOptions options =
        new RepairOptions(
            strategy, biases, max, seed, raw, RepairOptions.DEFAULT.threads(), steering);
    SearchProgress progress = new SearchProgress(report.file(), console, all || raw);
    RepairResult result =
        input.analyzer().repair(options, timeout.start(console), new RepairMemory(), progress);
    report.searched(result, input.loaded(), all || raw);
    apply
        .applier(input, report)
        .ifPresent(applier -> applier.apply(result, timeout.start(console)));
  }
}
