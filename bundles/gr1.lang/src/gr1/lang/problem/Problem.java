package gr1.lang.problem;

import gr1.core.spec.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something wrong with a file.
 *
 * @param code names the kind of problem, for quick fixes; empty if there is none
 * @param data what a quick fix for that code needs to know
 */
public record Problem(
    Severity severity, Span span, String message, String code, List<String> data) {
  /** An error stops the analysis; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(Span span, String message) {
    return new Problem(Severity.ERROR, span, message, "", List.of());
  }

  public static Problem warning(Span span, String message) {
    return new Problem(Severity.WARNING, span, message, "", List.of());
  }

  /** The same problem with one of the {@link FixCodes}. */
  public Problem withFix(String fix, String... values) {
    return new Problem(severity, span, message, fix, List.of(values));
  }

  /** The same problem with one more fix, which may change text outside the problem's span. */
  public Problem withEdit(String label, Span replaced, String replacement) {
    Stream<String> edit =
        Stream.of(label, replaced.offset(), replaced.length(), replacement).map(String::valueOf);
    return withFix(FixCodes.EDITS, Stream.concat(data.stream(), edit).toArray(String[]::new));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
