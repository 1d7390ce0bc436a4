package gr1.service.findings;

import gr1.core.diagnosis.Advice;
import gr1.core.diagnosis.Breach;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.diagnosis.Vacuity;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.JobState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's diagnosis as the Conflicts view shows it.
 *
 * @param status how far it has come, and what to do next
 */
public record DiagnosisOutline(SearchStatus status, List<Row> rows) {
  public static final DiagnosisOutline NO_FILE =
      new DiagnosisOutline(
          new SearchStatus(
              "Open a specification. If it is unrealizable, every set of guarantees that conflict is listed here. If it is realizable, so is what it does not need, and whether the system can make an assumption fail.",
              null),
          List.of());

  /** Nobody scrolls through more, and the status still counts them all. */
  private static final int MOST_CORES = 100;

  /**
   * One line of the tree.
   *
   * @param icon empty for none
   * @param span where it points in the file
   */
  public record Row(
      String icon, String text, String detail, @Nullable Span span, List<Row> children) {
    /** Whether the rows below it are the finding itself, and not just its grounds. */
    public boolean isHeading() {
      return icon.startsWith("verdict");
    }
  }

  public static DiagnosisOutline of(FileAnalysis analysis) {
    boolean realizable = analysis.status() == FileAnalysis.Status.REALIZABLE;
    if (analysis.outdated()
        || !(realizable || analysis.status() == FileAnalysis.Status.UNREALIZABLE)) {
      return new DiagnosisOutline(SearchStatus.of(analysis), List.of());
    }
    JobState<DiagnosisResult> job = analysis.diagnosis();
    DiagnosisResult result = Objects.requireNonNullElse(job.result(), DiagnosisResult.NONE);
    String name = analysis.file().name();
    String found =
        realizable
            ? name + " is realizable. " + advice(result)
            : name + ": " + DiagnosisWords.cores(result);
    List<Row> rows = realizable ? review(result, analysis.check()) : conflicts(result);
    String why = result.stopped() == null ? job.failure() : result.stopped().clause();
    SearchStatus status;
    if (result.complete()) {
      status =
          new SearchStatus(
              found, realizable ? null : new Step(Step.Kind.REPAIRS, "Show the repairs"));
    } else if (job.running() || why.isEmpty()) {
      status =
          new SearchStatus(
              found + " Still looking…",
              job.running() ? new Step(Step.Kind.STOP_DIAGNOSIS, "Stop") : null);
    } else {
      status =
          new SearchStatus(
              found + " There may be more: the search ended because " + why + ".",
              new Step(Step.Kind.DIAGNOSE, "Search longer"));
    }
    return new DiagnosisOutline(status, rows);
  }

  private static String advice(DiagnosisResult result) {
    if (result.advice().isEmpty()) {
      return result.complete()
          ? "It needs every assumption, and no statement is redundant."
          : "No remark so far.";
    }
    return VerdictLine.count(result.advice().size(), "remark")
        + (result.complete() ? " on what it could do without." : " so far.");
  }

  private static List<Row> conflicts(DiagnosisResult result) {
    List<Row> rows = new ArrayList<>();
    List<Statement> inEvery = Objects.requireNonNullElse(result.inEveryCore(), List.of());
    boolean single = result.complete() && result.cores().size() == 1;
    if (result.inEveryCore() != null && !single) {
      String detail =
          inEvery.isEmpty()
              ? "No guarantee is, so a weakening must change more than one."
              : "A change to "
                  + (inEvery.size() == 1 ? "this one" : "any one of these")
                  + " can resolve them all.";
      rows.add(
          new Row(
              "verdict-doubt", "In every conflict", detail, null, statements(inEvery, List.of())));
    }
    for (int i = 0; i < Math.min(MOST_CORES, result.cores().size()); i++) {
      List<Statement> core = result.cores().get(i);
      String detail =
          core.size() == 1
              ? "This cannot be met."
              : "These " + core.size() + " cannot be met together.";
      rows.add(
          new Row("verdict-no", "Conflict " + (i + 1), detail, null, statements(core, inEvery)));
    }
    return rows;
  }

  private static List<Row> statements(List<Statement> statements, List<Statement> first) {
    return statements.stream()
        .sorted(Comparator.comparing(each -> !first.contains(each)))
        .map(each -> row(each, each.text(), List.of()))
        .toList();
  }

  private static Row row(Statement statement, String detail, List<Row> children) {
    String icon =
        switch (statement.role()) {
          case ASSUMPTION -> "assumption";
          case GUARANTEE -> "guarantee";
          case MONITOR, PAST -> "monitor";
        };
    return new Row(icon, statement.label(), detail, statement.span(), children);
  }

  private static List<Row> review(DiagnosisResult result, @Nullable CheckResult check) {
    List<Row> rows = new ArrayList<>();
    Breach breach = result.breach();
    Vacuity vacuity = check == null ? null : check.vacuity();
    if (breach != null) {
      rows.add(breach(breach));
    } else if (vacuity != null) {
      rows.add(
          new Row(
              "verdict-doubt",
              "Vacuous",
              vacuity.message(),
              null,
              statements(vacuity.assumptions(), List.of())));
    } else if (Boolean.TRUE.equals(result.wellSeparated())) {
      rows.add(
          new Row(
              "verdict-yes",
              "Well-separated",
              afterTitle(DiagnosisWords.WELL_SEPARATED),
              null,
              List.of()));
    }
    for (Advice advice : result.advice()) {
      rows.add(
          row(
              advice.statement(),
              DiagnosisWords.of(advice),
              statements(advice.related(), List.of())));
    }
    return rows;
  }

  private static Row breach(Breach breach) {
    List<Statement> involved =
        Stream.concat(breach.broken().stream(), breach.binding().stream()).distinct().toList();
    List<Row> children = new ArrayList<>(statements(involved, List.of()));
    List<String> steps = DiagnosisWords.steps(breach);
    for (int i = 0; i < steps.size(); i++) {
      children.add(new Row("", "Step " + (i + 1), steps.get(i), null, List.of()));
    }
    children.add(new Row("", "Then", DiagnosisWords.ending(breach), null, List.of()));
    Span span = involved.isEmpty() ? null : involved.get(0).span();
    return new Row(
        "verdict-doubt",
        "Not well-separated",
        afterTitle(DiagnosisWords.of(breach)),
        span,
        children);
  }

  /** The row has the title of the sentence already. */
  private static String afterTitle(String sentence) {
    return sentence.replaceFirst("^[^:]*: the", "The");
  }
}
