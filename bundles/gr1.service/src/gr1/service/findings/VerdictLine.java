package gr1.service.findings;

import gr1.core.diagnosis.Vacuity;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.lang.problem.Problem;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An analysis in one line, as the bar above the text shows it. */
public record VerdictLine(String icon, String verdict, String detail, List<Step> steps) {
  /** As many statements as fit the line beside its links. */
  private static final int MAX_NAMED = 3;

  /** For the built-in library, or a revision from a history. */
  public static final VerdictLine READ_ONLY =
      new VerdictLine("verdict-open", "Read-only", "and not checked", List.of());

  public static VerdictLine of(FileAnalysis analysis, boolean dirty) {
    if (dirty && (analysis.outdated() || analysis.loaded() == null)) {
      return new VerdictLine(
          "verdict-open",
          "Edited",
          "since the last check" + lastVerdict(analysis.status()),
          List.of(new Step(Step.Kind.SAVE_AND_CHECK, "Save and check")));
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
              List.of(
                  new Step(Step.Kind.CHECK, "Check again"), new Step(Step.Kind.LIMITS, "Limits…")));
    };
  }

  /** The first place in the text that explains the verdict. */
  public static Optional<Span> cause(FileAnalysis analysis) {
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
    return new VerdictLine("verdict-open", "Not checked", "", List.of(Step.CHECK));
  }

  private static String lastVerdict(Status status) {
    return switch (status) {
      case REALIZABLE -> " (realizable)";
      case UNREALIZABLE -> " (unrealizable)";
      default -> "";
    };
  }

  private static Stream<Problem> errorsOf(FileAnalysis analysis) {
    return Stream.ofNullable(analysis.loaded())
        .flatMap(loaded -> loaded.problems().stream())
        .filter(Problem::isError);
  }

  private static VerdictLine errors(FileAnalysis analysis) {
    long errors = errorsOf(analysis).count();
    return new VerdictLine(
        "verdict-no",
        count(errors, "error") + ",",
        "so there is no verdict",
        List.of(new Step(Step.Kind.SHOW_CAUSE, errors == 1 ? "Go to it" : "Go to the first")));
  }

  private static VerdictLine realizable(FileAnalysis analysis) {
    Vacuity vacuity = analysis.check() == null ? null : analysis.check().vacuity();
    if (vacuity == null) {
      return new VerdictLine(
          "verdict-yes",
          "Realizable",
          "",
          List.of(new Step(Step.Kind.CONTROLLER, "Run the controller")));
    }
    String why =
        switch (vacuity.kind()) {
          case NO_INFINITE_PLAY -> "but only because no play goes on for ever";
          case INCONSISTENT -> "but only because no environment can meet the assumptions";
          case BLOCKABLE -> "but the system can win by blocking the assumptions";
        };
    return new VerdictLine(
        "verdict-doubt", "Realizable", why, List.of(new Step(Step.Kind.SHOW_CAUSE, "Show which")));
  }

  private static VerdictLine unrealizable(FileAnalysis analysis) {
    FileAnalysis.Search search = analysis.search();

    String repairs;
    OfferList offers = OfferList.of(analysis);
    if (offers.leadsWithWeakenings() && !search.running()) {
      repairs =
          count(offers.weakenings().size(), "weakening")
              + (analysis.isSearching() ? " so far" : "");
    } else if (!search.repairs().isEmpty()) {
      repairs = count(offers.repairs().size(), "repair") + (search.running() ? " so far" : "");
    } else if (search.isHopeless()) {
      repairs = analysis.isSearching() ? "Searching for weakenings…" : "Why there is no repair";
    } else {
      repairs = search.running() ? "Searching for repairs…" : "Repairs";
    }
    return new VerdictLine(
        "verdict-no",
        "Unrealizable",
        analysis.check() == null ? "" : conflict(analysis.check().core()),
        List.of(
            new Step(Step.Kind.REPAIRS, repairs),
            new Step(Step.Kind.COUNTERSTRATEGY, "Counterstrategy")));
  }

  private static String conflict(List<Statement> core) {
    return core.isEmpty() ? "" : "because of " + FileFindings.labels(core, MAX_NAMED);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
