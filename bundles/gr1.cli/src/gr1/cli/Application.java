package gr1.cli;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckResult;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes a repair to a target, once the edited text itself has proven realizable. */
record Application(Input input, Report report, Path target) {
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
        TextEdit edit =
            Formats.insert(input.loaded(), result.repairs().get(rank - 1).assumptions());
        if (confirm(edit, budget)) {
          write(edit);
          report.wrote(rank, target.toString());
        }
      } else if (found > 0) {
        refuse("There is no repair " + rank + ": the search found " + found + ".");
        report.raise(result.stopped() == null ? ExitStatus.BAD_INPUT : ExitStatus.NO_ANSWER);
      }
    } catch (UnwritableException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (SourceException e) {
      report.add(e.toProblem(target));
    }
  }

  private boolean confirm(TextEdit edit, Budget budget) {
    StopReason stop = budget.spent();
    if (stop == null) {
      String text = edit.applyTo(input.loaded().text());
      Specification edited = Formats.load(input.loaded().file(), text).specification();
      CheckResult check = edited == null ? null : Engine.verdict(edited, budget);
      if (check != null && check.verdict() == Verdict.REALIZABLE) {
        return true;
      }
      stop = check == null ? null : check.stopped();
    }
    if (stop == null) {
      refuse("The edited text is not realizable, which is a fault in gr1 itself.");
    } else {
      refuse("The edited text could not be confirmed, because " + stop.clause() + ".");
      report.gaveUp(stop.clause());
    }
    return false;
  }

  private void write(TextEdit edit) throws SourceException {
    input.source().write(edit, target);
    boolean imports = !input.loaded().imports().isEmpty() && Files.isRegularFile(target);
    if (imports && Formats.load(target).specification() == null) {
      report.add(
          Problem.warning(
              Report.startOf(target.toString()),
              "The imports are not found from here. Copy them beside this file."));
    }
  }

  private void refuse(String why) {
    report.add(Problem.error(Report.startOf(report.file()), why + " Nothing was written."));
  }
}
