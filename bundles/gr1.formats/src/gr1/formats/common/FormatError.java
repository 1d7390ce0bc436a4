package gr1.formats.common;

import gr1.core.spec.Span;
import gr1.lang.problem.Problem;

/** Abandons the line or the element that is being read. */
public final class FormatError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public FormatError(Span span, String message) {
    super(message, null, false, false);
    this.problem = Problem.error(span, message);
  }

  public Problem problem() {
    return problem;
  }
}
