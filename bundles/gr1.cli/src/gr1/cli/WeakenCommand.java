package gr1.cli;

import gr1.core.repair.weakening.WeakeningResult;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Searches for weakenings of the guarantees, and writes one into the file if asked. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Find changes to guarantees that make a specification realizable.")
final class WeakenCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin Batch batch = new Batch();
  @Mixin Timeout timeout = new Timeout();

  @Option(
      names = "--max",
      paramLabel = "N",
      description =
          "List this many weakenings; 0 for all that a longer search finds. Default: ${DEFAULT-VALUE}.")
  int max = WeakeningResult.USUAL_COUNT;

  @Mixin ApplyOptions apply = new ApplyOptions();

  private final Console console;

  WeakenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    apply.validate(command, batch, "weakening", max);
    return batch.run(
        console, report -> JsonReport.write(report, JsonReport.Fields.WEAKEN), this::weaken);
  }

  private void weaken(Input input, FileReport report) {
    console.progress("Checking " + report.file());
    Consumer<WeakeningResult> progress =
        soFar ->
            console.progress(
                "Searching for weakenings: "
                    + soFar.weakenings().size()
                    + " found. Ctrl+C stops and lists them.");
    WeakeningResult result =
        input.analyzer().weaken(input.loaded(), null, max, timeout.start(console), progress);
    report.weakened(result, input.loaded());
    apply
        .applier(input, report)
        .ifPresent(applier -> applier.apply(result, timeout.start(console)));
  }
}
