package gr1.cli;

import gr1.core.diagnosis.Advice;
import gr1.core.diagnosis.Breach;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.game.Verdict;
import gr1.core.limit.StopReason;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Statement;
import gr1.service.edit.Preview;
import gr1.service.edit.Rewrite;
import gr1.service.findings.DiagnosisWords;
import gr1.service.findings.Folding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report for people. Its wording is no promise. */
final class TextReport {
  /** Two rows of a terminal are enough to know a statement again. */
  private static final int STATEMENT_WIDTH = 160;

  private static final int PROSE_WIDTH = 100;

  private final FileReport report;
  private final StringBuilder out = new StringBuilder();

  private TextReport(FileReport report) {
    this.report = report;
  }

  static String write(FileReport report) {
    TextReport text = new TextReport(report);
    text.verdict();
    report
        .diagnosis()
        .ifPresentOrElse(text::diagnosis, () -> report.check().ifPresent(text::explanation));
    report.search().ifPresent(text::search);
    report.weakening().ifPresent(text::weakenings);
    return text.out.toString();
  }

  private void verdict() {
    boolean unknown = report.verdict().equals("unknown");
    String why = unknown ? report.reason().map(": gave up because "::concat).orElse("") : "";
    line(report.file() + ": " + report.verdict() + why);
  }

  private void explanation(CheckResult check) {
    if (!check.core().isEmpty()) {
      line("  The environment can keep the system from meeting " + these(check.core()) + ":");
      statements(check.core());
    }
    if (check.stopped() != null && check.verdict() != Verdict.UNKNOWN) {
      line(
          (check.verdict() == Verdict.REALIZABLE
                  ? "  Whether it is so for a bad reason is open, because "
                  : "  The search for the guarantees at fault ended early, because ")
              + check.stopped().clause()
              + ".");
    }
  }

  private static String these(List<Statement> statements) {
    boolean guarantees = statements.stream().allMatch(s -> s.role() == Statement.Role.GUARANTEE);
    String noun = guarantees ? "guarantee" : "constraint";
    return statements.size() == 1 ? "this " + noun : "these " + noun + "s together";
  }

  private void statements(List<Statement> statements) {
    int last = statements.stream().mapToInt(each -> each.span().line()).max().orElse(0);
    for (Statement statement : statements) {
      String number = String.valueOf(statement.span().line());
      String text = (statement.name() == null ? "" : statement.name() + ": ") + statement.text();
      line(
          "    line "
              + " ".repeat(String.valueOf(last).length() - number.length())
              + number
              + "  "
              + (text.length() > STATEMENT_WIDTH
                  ? text.substring(0, STATEMENT_WIDTH) + " ..."
                  : text));
    }
  }

  private void search(RepairResult result) {
    if (result.check().verdict() == Verdict.REALIZABLE) {
      line("  It needs no repair.");
    } else if (result.repairable() == RepairResult.Repairable.NO) {
      line("");
      line("  No assumption can help: no play that the assumptions allow meets the guarantees.");
      if (!result.conflict().isEmpty() && !result.conflict().equals(result.check().core())) {
        line("  The conflict lies in:");
        statements(result.conflict());
      }
      line("  Change a guarantee instead: " + weaken());
    } else if (!result.repairs().isEmpty()) {
      repairs(result);
    } else if (result.repairable() == RepairResult.Repairable.YES) {
      line("");
      line("  The paper's search found no repair, but there is one: leave out --raw to see it.");
    } else if (result.check().verdict() == Verdict.UNREALIZABLE) {
      String why =
          result.stopped() == null ? "it ran out of candidates" : result.stopped().clause();
      line("");
      line("  The search ended with no repair, because " + why + ". One may still exist.");
      line("  If the fault is in a guarantee, " + weaken());
    }
  }

  private String weaken() {
    return "'gr1 weaken " + report.file() + "' shows how.";
  }

  private void diagnosis(DiagnosisResult result) {
    if (report.verdict().equals("realizable")) {
      review(result);
    } else {
      conflicts(result);
    }
    if (result.stopped() != null) {
      line("  There may be more: the search ended because " + result.stopped().clause() + ".");
    }
  }

  private void conflicts(DiagnosisResult result) {
    List<Statement> inEvery = result.inEveryCore();
    if (inEvery != null && !(result.complete() && result.cores().size() == 1)) {
      line(
          inEvery.isEmpty()
              ? "  No guarantee is in every conflict, so a weakening must change more than one."
              : "  In every conflict:");
      statements(inEvery);
      line("");
    }
    int number = 0;
    for (List<Statement> core : result.cores()) {
      line("  Conflict " + ++number + ": the system cannot meet " + these(core) + ":");
      statements(core);
      line("");
    }
    line("  " + DiagnosisWords.cores(result));
  }

  private void review(DiagnosisResult result) {
    Breach breach = result.breach();
    if (breach != null) {
      paragraph("  ", DiagnosisWords.of(breach));
      int number = 0;
      for (String step : DiagnosisWords.steps(breach)) {
        line(("    step " + ++number + "  " + step).stripTrailing());
      }
      line("    " + DiagnosisWords.ending(breach));
    } else if (Boolean.TRUE.equals(result.wellSeparated())) {
      line("  " + DiagnosisWords.WELL_SEPARATED);
    }
    for (Advice.Kind kind : Advice.Kind.values()) {
      List<Statement> found =
          result.advice().stream()
              .filter(each -> each.kind() == kind)
              .map(Advice::statement)
              .toList();
      if (!found.isEmpty()) {
        line(
            switch (kind) {
              case IDLE_PREMISE -> "  With a premise that can never hold:";
              case UNNEEDED -> "  Assumptions that it does not need, each by itself:";
              case IMPLIED -> "  Implied by other statements:";
            });
        statements(found);
      }
    }
    if (result.complete() && result.advice().isEmpty()) {
      line("  It needs every assumption, and no statement is redundant.");
    }
  }

  private void weakenings(WeakeningResult result) {
    List<Weakening> found = result.weakenings();
    if (result.check().verdict() == Verdict.REALIZABLE) {
      line("  It needs no weakening.");
    } else if (result.hopeless()) {
      line("");
      line("  No change to a guarantee can help: it is unrealizable with none at all.");
    } else if (!found.isEmpty()) {
      line("");
      line(
          found.size() == 1
              ? "  This makes it realizable:"
              : "  Each of these makes it realizable:");
      for (int i = 0; i < found.size(); i++) {
        weakening(i, found.get(i));
      }
      line("");
      closing("weakening", result.stopped());
    } else if (result.check().verdict() == Verdict.UNREALIZABLE) {
      String why =
          result.stopped() == null ? "it ran out of candidates" : result.stopped().clause();
      line("");
      line("  The search ended with no weakening, because " + why + ".");
    }
  }

  private void weakening(int index, Weakening weakening) {
    String label = "    " + (index + 1) + ". ";
    String indentation = " ".repeat(label.length());
    line("");
    for (Rewrite rewrite : report.rewrites(index)) {
      paragraph(
          label,
          "Line " + rewrite.guarantee().span().line() + ": " + rewrite.relaxation().sentence());
      Preview.of(List.of(rewrite)).lines().forEach(each -> line(indentation + each.marked()));
      label = indentation;
    }
    if (weakening.blockable()) {
      paragraph(
          indentation, Repair.Flaw.BLOCKABLE.title() + ": " + Repair.Flaw.BLOCKABLE.explanation());
    }
  }

  private void repairs(RepairResult result) {
    Folding folding =
        report.isUnfolded()
            ? new Folding(result.repairs().size(), List.of())
            : Folding.of(result.repairs());
    line("");
    line(
        folding.shown() == 1
            ? "  This makes it realizable:"
            : "  Each of these makes it realizable:");
    int rank = 0;
    for (Repair repair : result.repairs().subList(0, folding.shown())) {
      String label = "    " + ++rank + ". ";
      String indentation = " ".repeat(label.length());
      line("");
      for (String assumption : repair.texts()) {
        line(label + "assumption " + assumption + ";");
        label = indentation;
      }
      paragraph(indentation, repair.sentence());
      repair
          .flaw()
          .ifPresent(flaw -> paragraph(indentation, flaw.title() + ": " + flaw.explanation()));
    }
    line("");
    if (!folding.folded().isEmpty()) {
      line("  --all lists " + folding.summary() + ".");
    }
    if (result.repairs().get(0).blockable()) {
      line("  If the fault is in a guarantee, " + weaken());
    }
    closing("repair", result.stopped());
  }

  private void closing(String noun, @Nullable StopReason stopped) {
    if (stopped != null) {
      line("  The search ended early, because " + stopped.clause() + ".");
    }
    line(
        report
            .applied()
            .map(
                applied ->
                    "  Wrote "
                        + noun
                        + " "
                        + applied.rank()
                        + " to "
                        + applied.file()
                        + ", which is realizable.")
            .orElse("  To write one into the file, add --apply and its number."));
  }

  /** The first row begins with the lead, and the others with as many blanks. */
  private void paragraph(String lead, String text) {
    String indentation = lead;
    StringBuilder row = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!row.isEmpty() && indentation.length() + row.length() + word.length() >= PROSE_WIDTH) {
        line(indentation + row);
        indentation = " ".repeat(lead.length());
        row.setLength(0);
      }
      row.append(row.isEmpty() ? "" : " ").append(word);
    }
    line(indentation + row);
  }

  private void line(String text) {
    out.append(Console.printable(text)).append('\n');
  }
}
