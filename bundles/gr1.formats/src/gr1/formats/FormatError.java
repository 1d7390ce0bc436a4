package gr1.formats;

import gr1.core.spec.Span;
import gr1.lang.problem.Problem;

/** Abandons the line or the element that is being read. */
final class FormatError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  FormatError(Span span, String message) {
    super(message, null, false, false);
    this.problem = Problem.error(span, message);
  }

  Problem problem() {
    return problem;
  }
}
