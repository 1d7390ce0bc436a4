package gr1.service.findings;

import gr1.core.diagnosis.Advice;
import gr1.core.diagnosis.Breach;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The findings of a diagnosis in sentences. */
public final class DiagnosisWords {
  public static final String WELL_SEPARATED =
      "Well-separated: the system has no way to make an assumption fail.";

  /** More names than this are not read. */
  private static final int MAX_NAMED = 4;

  private DiagnosisWords() {}

  public static String of(Advice advice) {
    String subject = FileFindings.subject(advice.statement());
    String related = FileFindings.labels(advice.related(), MAX_NAMED);
    return switch (advice.kind()) {
      case IDLE_PREMISE ->
          "%s has a premise that can never hold%s."
              .formatted(subject, advice.premise().isEmpty() ? "" : ": " + advice.premise());
      case UNNEEDED ->
          subject
              + " is not needed"
              + (related.isEmpty()
                  ? ": the file is realizable without it."
                  : ", but cannot go together with " + related + ".");
      case IMPLIED ->
          subject
              + (related.isEmpty()
                  ? " always holds, and so says nothing."
                  : " is already implied by " + related + ".");
    };
  }

  /** How the system makes an assumption fail. */
  public static String of(Breach breach) {
    Statement starved = breach.starved();
    String binding = FileFindings.labels(breach.binding(), MAX_NAMED);
    if (starved != null) {
      return "Not well-separated: the system can keep the environment from ever meeting %s again%s."
          .formatted(
              assumptions(List.of(starved)), binding.isEmpty() ? "" : ", by way of " + binding);
    }
    return "Not well-separated: the system can leave the environment no move that keeps "
        + assumptions(breach.binding())
        + ".";
  }

  private static String assumptions(List<Statement> statements) {
    return "the assumption"
        + (statements.size() == 1 ? " " : "s ")
        + (statements.stream().allMatch(each -> each.name() == null) ? "on " : "")
        + FileFindings.labels(statements, MAX_NAMED);
  }

  /** The values of each step, as in "door = OPEN, !call". */
  public static List<String> steps(Breach breach) {
    return breach.steps().stream()
        .map(
            step ->
                breach.variables().stream()
                    .map(v -> value(v, step))
                    .collect(Collectors.joining(", ")))
        .toList();
  }

  /** A variable's value as it is written. */
  public static String code(Variable variable, Map<Variable, Long> step) {
    return ExprPrinter.print(variable.domain().value(Objects.requireNonNull(step.get(variable))));
  }

  private static String value(Variable variable, Map<Variable, Long> step) {
    return variable.name() + " = " + code(variable, step);
  }

  /** What follows the last step. */
  public static String ending(Breach breach) {
    if (breach.starved() == null) {
      return "Now the environment has no move.";
    } else if (breach.loop() < 0) {
      return "The system goes on like this for ever.";
    }
    int last = breach.steps().size();
    return breach.loop() + 1 == last
        ? "Step " + last + " repeats for ever."
        : "Steps " + (breach.loop() + 1) + " to " + last + " repeat for ever.";
  }

  /** How many cores there are, and whether that is all. */
  public static String cores(DiagnosisResult result) {
    int count = result.cores().size();
    if (!result.complete()) {
      return VerdictLine.count(count, "conflict") + " so far.";
    }
    return count == 1
        ? "1 conflict, and there is no other."
        : count + " conflicts, and there are no others.";
  }

  public static String labels(List<Statement> statements) {
    return FileFindings.labels(statements, Integer.MAX_VALUE);
  }
}
