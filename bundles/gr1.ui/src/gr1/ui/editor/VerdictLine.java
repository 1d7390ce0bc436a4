package gr1.ui.editor;

import gr1.core.diagnosis.Vacuity;
import gr1.core.repair.RepairResult.Repairable;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.lang.problem.Problem;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.Analysis.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the bar above the text says of an analysis. */
record VerdictLine(String icon, String verdict, String detail, List<Offer> offers) {
  /** For the built-in library, or a revision from a history. */
  static final VerdictLine READ_ONLY =
      new VerdictLine("verdict-open", "Read-only", "and not checked", List.of());

  /** Where a link leads. */
  enum Action {
    CHECK,
    SAVE_AND_CHECK,
    SHOW_CAUSE,
    REPAIRS,
    COUNTERSTRATEGY,
    LIMITS
  }

  record Offer(Action action, String label) {}

  static VerdictLine of(Analysis analysis, boolean dirty) {
    if (dirty && (analysis.outdated() || analysis.loaded() == null)) {
      return new VerdictLine(
          "verdict-open",
          "Edited",
          "since the last check" + lastVerdict(analysis.status()),
          List.of(new Offer(Action.SAVE_AND_CHECK, "Save and check")));
    }
    if (analysis.outdated() && analysis.status() != Status.CHECKING) {
      return unchecked();
    }
    return switch (analysis.status()) {
      case UNCHECKED -> unchecked();
      case CHECKING -> new VerdictLine("verdict-open", "Checking…", "", List.of());
      case ERRORS -> errors(analysis);
      case REALIZABLE -> realizable(analysis);
      case UNREALIZABLE -> unrealizable(analysis);
      case GAVE_UP ->
          new VerdictLine(
              "verdict-doubt",
              "Gave up",
              "because " + analysis.reason(),
              List.of(new Offer(Action.CHECK, "Check again"), new Offer(Action.LIMITS, "Limits…")));
    };
  }

  /** The first place in the text that explains the verdict. */
  static Optional<Span> cause(Analysis analysis) {
    Stream<Span> statements =
        Stream.ofNullable(analysis.check())
            .flatMap(
                check ->
                    (check.vacuity() == null ? check.core() : check.vacuity().assumptions())
                        .stream())
            .map(Statement::span);
    return Stream.concat(errorsOf(analysis).map(Problem::span), statements).findFirst();
  }

  private static VerdictLine unchecked() {
    return new VerdictLine(
        "verdict-open", "Not checked", "", List.of(new Offer(Action.CHECK, "Check now")));
  }

  private static String lastVerdict(Status status) {
    return switch (status) {
      case REALIZABLE -> " (realizable)";
      case UNREALIZABLE -> " (unrealizable)";
      default -> "";
    };
  }

  private static Stream<Problem> errorsOf(Analysis analysis) {
    return Stream.ofNullable(analysis.loaded())
        .flatMap(loaded -> loaded.problems().stream())
        .filter(Problem::isError);
  }

  private static VerdictLine errors(Analysis analysis) {
    long errors = errorsOf(analysis).count();
    return new VerdictLine(
        "verdict-no",
        count(errors, "error") + ",",
        "so there is no verdict",
        List.of(new Offer(Action.SHOW_CAUSE, errors == 1 ? "Go to it" : "Go to the first")));
  }

  private static VerdictLine realizable(Analysis analysis) {
    Vacuity vacuity = analysis.check() == null ? null : analysis.check().vacuity();
    if (vacuity == null) {
      return new VerdictLine("verdict-yes", "Realizable", "", List.of());
    }
    String why =
        switch (vacuity.kind()) {
          case INCONSISTENT -> "but only because no environment can meet the assumptions";
          case BLOCKABLE -> "but the system can win by blocking the assumptions";
        };
    return new VerdictLine(
        "verdict-doubt", "Realizable", why, List.of(new Offer(Action.SHOW_CAUSE, "Show which")));
  }

  private static VerdictLine unrealizable(Analysis analysis) {
    Analysis.Search search = analysis.search();
    boolean hopeless = search.result() != null && search.result().repairable() == Repairable.NO;
    String repairs;
    if (!search.repairs().isEmpty()) {
      repairs = count(search.repairs().size(), "repair") + (search.running() ? " so far" : "");
    } else if (hopeless) {
      repairs = "Why there is no repair";
    } else {
      repairs = search.running() ? "Searching for repairs…" : "Repairs";
    }
    return new VerdictLine(
        "verdict-no",
        "Unrealizable",
        analysis.check() == null ? "" : conflict(analysis.check().core()),
        List.of(
            new Offer(Action.REPAIRS, repairs),
            new Offer(Action.COUNTERSTRATEGY, "Counterstrategy")));
  }

  private static String conflict(List<Statement> core) {
    int named = 3;
    String labels =
        core.stream().limit(named).map(Statement::label).collect(Collectors.joining(", "));
    return core.isEmpty()
        ? ""
        : "because of "
            + labels
            + (core.size() > named ? " and " + (core.size() - named) + " more" : "");
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
