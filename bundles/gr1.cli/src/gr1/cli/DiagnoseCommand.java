package gr1.cli;

import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.service.findings.DiagnosisWords;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists every conflict, or what is odd about a realizable file. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "List every conflict, or what a realizable specification does not need.")
final class DiagnoseCommand implements Callable<Integer> {
  @Mixin Batch batch = new Batch();
  @Mixin Timeout timeout = new Timeout();

  private final Console console;
  private int announced;

  DiagnoseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return batch.run(
        console, report -> JsonReport.write(report, JsonReport.Fields.DIAGNOSE), this::diagnose);
  }

  private void diagnose(Input input, FileReport report) {
    console.progress("Checking " + report.file());
    Budget budget = timeout.start(console);
    CheckResult check = input.analyzer().check(budget, verdict -> {});
    report.checked(check);
    if (check.verdict() == Verdict.UNREALIZABLE) {
      report.raise(ExitStatus.NEGATIVE);
    }
    if (check.verdict() != Verdict.UNKNOWN) {
      announced = 0;
      report.diagnosed(
          input.analyzer().diagnose(check, budget, soFar -> announce(soFar, report.file())));
    }
  }

  /** Each core goes to standard error as it is found. */
  private void announce(DiagnosisResult soFar, String file) {
    while (announced < soFar.cores().size()) {
      console.message(
          file + ": found the conflict " + DiagnosisWords.labels(soFar.cores().get(announced++)));
    }
    console.progress("Diagnosing " + file + ". Ctrl+C stops and lists what is found.");
  }
}
