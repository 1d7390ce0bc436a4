package gr1.cli;

import gr1.core.diagnosis.CheckResult;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decides realizability. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Decide realizability, and name the guarantees at fault.")
final class CheckCommand implements Callable<Integer> {
  @Mixin Batch batch = new Batch();
  @Mixin Timeout timeout = new Timeout();

  @Option(names = "--verdict-only", description = "Skip the core and the vacuity warnings.")
  boolean verdictOnly;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return batch.run(
        console, report -> JsonReport.write(report, JsonReport.Fields.CHECK), this::check);
  }

  private void check(Input input, FileReport report) {
    console.progress("Checking " + report.file());
    Budget budget = timeout.start(console);
    CheckResult result =
        verdictOnly
            ? input.analyzer().verdict(budget)
            : input.analyzer().check(budget, this::showVerdict);
    report.checked(result);
    if (result.verdict() == Verdict.UNREALIZABLE) {
      report.raise(ExitStatus.NEGATIVE);
    }
  }

  private void showVerdict(CheckResult bare) {
    console.progress(
        bare.verdict() == Verdict.UNREALIZABLE
            ? "Unrealizable; looking for the guarantees at fault"
            : "Realizable; looking for a bad reason");
  }
}
