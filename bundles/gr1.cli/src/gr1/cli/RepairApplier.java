package gr1.cli;

import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.repair.RepairResult;
import gr1.formats.Formats;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import gr1.service.edit.Change;
import gr1.service.edit.Proof;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes a repair to a target, once the edited text itself has proven realizable. */
record RepairApplier(Input input, FileReport report, Path target) {
  private static final List<String> FORMATS =
      List.of(".*\\.(gr1|spectra)", ".*\\.slugsin", ".*\\.structuredslugs", ".*\\.rat");

  /** False if the target's extension would have it read as another format than the source. */
  static boolean keepsFormat(String source, Path target) {
    String from = source.toLowerCase(Locale.ROOT);
    String to = target.toString().toLowerCase(Locale.ROOT);
    return FORMATS.stream().noneMatch(from::matches)
        || FORMATS.stream().noneMatch(format -> to.matches(format) && !from.matches(format));
  }

  void apply(RepairResult result, int rank, Budget budget) {
    int found = result.repairs().size();
    try {
      if (result.check().verdict() == Verdict.REALIZABLE) {
        if (!target.equals(input.loaded().file())) {
          write(new TextEdit(0, 0, ""));
        }
      } else if (rank <= found) {
        Change change = new Change.Addition(result.repairs().get(rank - 1).assumptions());
        Proof proof = Proof.of(input.loaded(), change, budget);
        if (proof instanceof Proof.Proven proven) {
          write(proven.edit());
          report.wrote(rank, target.toString());
        } else if (proof instanceof Proof.Refused refused) {
          refuse(refused.reason());
          Optional.ofNullable(refused.stopped()).map(StopReason::clause).ifPresent(report::gaveUp);
        }
      } else if (result.repairable() == RepairResult.Repairable.YES) {
        refuse("There is no repair " + rank + ": the search found " + found + ".");
        report.raise(result.stopped() == null ? ExitStatus.BAD_INPUT : ExitStatus.NO_ANSWER);
      }
    } catch (SourceException e) {
      report.add(e.toProblem(target));
    }
  }

  private void write(TextEdit edit) throws SourceException {
    input.source().write(edit, target);
    boolean imports = !input.loaded().imports().isEmpty() && Files.isRegularFile(target);
    if (imports && Formats.load(target).specification() == null) {
      report.add(
          Problem.warning(
              FileReport.startOf(target.toString()),
              "The imports are not found from here. Copy them beside this file."));
    }
  }

  private void refuse(String why) {
    report.add(Problem.error(FileReport.startOf(report.file()), why + " Nothing was written."));
  }
}
