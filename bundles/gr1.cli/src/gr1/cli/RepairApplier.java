package gr1.cli;

import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.formats.Formats;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import gr1.service.edit.Change;
import gr1.service.edit.Proof;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a repair or a weakening to a target, once the edited text itself has proven realizable.
 */
record RepairApplier(Input input, FileReport report, int rank, Path target) {

  void apply(RepairResult result, Budget budget) {
    List<Change> changes =
        result.repairs().stream()
            .<Change>map(each -> new Change.Addition(each.assumptions()))
            .toList();
    if (result.repairable() == RepairResult.Repairable.YES) {
      apply(changes, "repair", result.stopped(), budget);
    }
  }

  void apply(WeakeningResult result, Budget budget) {
    List<Change> changes =
        result.weakenings().stream().<Change>map(Change.Replacement::of).toList();
    if (!changes.isEmpty() || result.check().verdict() == Verdict.REALIZABLE) {
      apply(changes, "weakening", result.stopped(), budget);
    }
  }

  private void apply(
      List<Change> changes, String noun, @Nullable StopReason stopped, Budget budget) {
    try {
      if (report.check().orElseThrow().verdict() == Verdict.REALIZABLE) {
        if (!target.equals(input.loaded().file())) {
          write(List.of());
        }
      } else if (rank <= changes.size()) {
        Proof proof = Proof.of(input.loaded(), changes.get(rank - 1), budget);
        if (proof instanceof Proof.Proven proven) {
          write(proven.edits());
          report.wrote(rank, target.toString());
        } else if (proof instanceof Proof.Refused refused) {
          refuse(refused.reason());
          Optional.ofNullable(refused.stopped()).map(StopReason::clause).ifPresent(report::gaveUp);
        }
      } else {
        refuse("There is no " + noun + " " + rank + ": the search found " + changes.size() + ".");
        report.raise(stopped == null ? ExitStatus.BAD_INPUT : ExitStatus.NO_ANSWER);
      }
    } catch (SourceException e) {
      report.add(e.toProblem(target));
    }
  }

  private void write(List<TextEdit> edits) throws SourceException {
    input.source().write(edits, target);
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
