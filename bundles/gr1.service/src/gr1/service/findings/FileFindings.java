package gr1.service.findings;

import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.Vacuity;
import gr1.core.limit.StopReason;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import gr1.service.analysis.FileAnalysis;
import gr1.service.findings.Finding.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an analysis into what is marked in its file. */
public final class FileFindings {
  /** Far within the 65,535 bytes of an Eclipse marker's message, and more than anyone reads. */
  private static final int MAX_MESSAGE = 2_000;

  /** More names than this no longer fit a row of the Problems view. */
  private static final int MAX_NAMED = 6;

  private final Loaded loaded;
  private final List<Finding> found = new ArrayList<>();

  private FileFindings(Loaded loaded) {
    this.loaded = loaded;
  }

  /** Each finding with its place in the text that the user sees, who may have typed on. */
  public static Map<Finding, Span> placed(FileAnalysis analysis, @Nullable String editorText) {
    Map<Finding, Span> places = new LinkedHashMap<>();
    Loaded loaded = analysis.loaded();
    if (loaded != null) {
      FileFindings findings = new FileFindings(loaded);
      loaded.problems().forEach(findings::addProblem);
      findings.addVerdict(analysis);
      String shown = editorText != null ? editorText : loaded.text();
      boolean edited = !analysis.isFor(shown);
      LineMap lines = new LineMap(loaded.file().toString(), shown);
      findings.found.forEach(
          f -> places.put(f, edited ? f.spanIn(shown, lines, loaded.text()) : f.span()));
    } else if (analysis.status() == FileAnalysis.Status.GAVE_UP) {
      Span start = new Span(analysis.file().path().toString(), 0, 0, 1, 1);
      places.put(new Finding(Kind.GAVE_UP, false, start, gaveUp(analysis)), start);
    }
    return places;
  }

  private void addProblem(Problem problem) {
    add(Kind.PROBLEM, problem.isError(), problem.span(), problem.message());
  }

  private void addVerdict(FileAnalysis analysis) {
    CheckResult check = analysis.check();
    RepairResult repairs = analysis.search().result();
    if (analysis.status() == FileAnalysis.Status.GAVE_UP) {
      add(Kind.GAVE_UP, header(), gaveUp(analysis));
    } else if (repairs != null && repairs.repairable() == RepairResult.Repairable.NO) {
      addConflict(repairs.conflict());
    } else if (check != null && analysis.status() == FileAnalysis.Status.UNREALIZABLE) {
      addCore(check);
    } else if (check != null) {
      addVacuity(check);
    }
  }

  private static String gaveUp(FileAnalysis analysis) {
    return "Realizability is unknown: gave up because " + analysis.reason() + ".";
  }

  private void addCore(CheckResult check) {
    StopReason stopped = check.stopped();
    String verdict = "Unrealizable: no controller can meet all the guarantees.";
    if (stopped != null && check.core().isEmpty()) {
      verdict += " The search for those that conflict gave up because " + stopped.clause() + ".";
    }
    add(Kind.UNREALIZABLE, header(), verdict);
    for (Statement statement : check.core()) {
      String message = subject(statement) + " cannot be met" + together(statement, check.core());
      add(Kind.CORE, statement.span(), message + ".");
    }
  }

  private void addConflict(List<Statement> conflict) {
    add(
        Kind.UNREALIZABLE,
        header(),
        "Unrealizable, and no assumption can help: the guarantees conflict on every play.");
    for (Statement statement : conflict) {
      String message = subject(statement) + " holds on no play" + together(statement, conflict);
      add(Kind.CONFLICT, statement.span(), message + ".");
    }
  }

  private void addVacuity(CheckResult check) {
    Vacuity vacuity = check.vacuity();
    if (vacuity != null) {
      List<Span> spans = vacuity.assumptions().stream().map(Statement::span).toList();
      for (Span span : spans.isEmpty() ? List.of(header()) : spans) {
        add(Kind.VACUITY, span, vacuity.message());
      }
    }
  }

  static String subject(Statement statement) {
    String role =
        switch (statement.role()) {
          case ASSUMPTION -> "assumption";
          case GUARANTEE -> "guarantee";
          case MONITOR -> "monitor";
          case PAST -> "past formula";
        };
    return statement.name() == null ? "This " + role : "The " + role + " " + statement.name();
  }

  private static String together(Statement statement, List<Statement> all) {
    List<Statement> others = all.stream().filter(other -> !other.equals(statement)).toList();
    return others.isEmpty() ? "" : " together with " + labels(others, MAX_NAMED);
  }

  /** Names so many of the statements, and counts the rest. */
  static String labels(List<Statement> statements, int named) {
    String more = statements.size() > named ? " and " + (statements.size() - named) + " more" : "";
    return statements.stream()
        .limit(named)
        .map(Statement::label)
        .collect(Collectors.joining(", ", "", more));
  }

  private void add(Kind kind, Span span, String message) {
    add(kind, kind == Kind.UNREALIZABLE, span, message);
  }

  /** A finding in an imported file is marked at the head of this one. */
  private void add(Kind kind, boolean isError, Span span, String message) {
    String text = message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) : message;
    if (isHere(span)) {
      found.add(new Finding(kind, isError, span, text));
    } else {
      String place = span.file().isEmpty() ? "" : span.file() + ":" + span.line() + ": ";
      found.add(new Finding(kind, isError, header(), place + text));
    }
  }

  private boolean isHere(Span span) {
    return span.file().equals(loaded.file().toString());
  }

  /** The module's name with its keyword; without one, the first variable or the first line. */
  private Span header() {
    LineMap lines = new LineMap(loaded.file().toString(), loaded.text());
    Span firstLine = lines.span(0, lines.end(1));
    Specification specification = loaded.specification();
    if (specification == null) {
      return firstLine;
    }
    Matcher header =
        Pattern.compile(
                "(?m)^\\h*((?:module|spec)[\\s\\h]+" + Pattern.quote(specification.name()) + ")")
            .matcher(loaded.text());
    return header.find()
        ? lines.span(header.start(1), header.end(1) - header.start(1))
        : specification.variables().stream()
            .map(Variable::span)
            .filter(this::isHere)
            .findFirst()
            .orElse(firstLine);
  }
}
