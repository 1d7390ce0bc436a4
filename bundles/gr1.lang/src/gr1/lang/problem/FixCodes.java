package gr1.lang.problem;

import gr1.core.spec.Span;

/** The codes of the problems that have an obvious fix. */
public final class FixCodes {
  /** The first datum replaces the span. */
  public static final String REPLACE = "replace";

  /** The first datum goes right after the span. */
  public static final String APPEND = "append";

  /** The span is a name. The data are that name and then the declared ones that resemble it. */
  public static final String UNKNOWN_NAME = "unknown-name";

  /** The span is the name in a declaration that can be deleted. The datum is that name. */
  public static final String UNUSED = "unused";

  /** The span is a pattern of the built-in library. The datum is the line that imports it. */
  public static final String MISSING_IMPORT = "missing-import";

  /** The data come in fours, one for each fix: its label, an offset, a length and a replacement. */
  public static final String EDITS = "edits";

  private FixCodes() {}

  /** An error that is fixed by replacing its span. */
  public static Problem replace(Span span, String message, String replacement) {
    return Problem.error(span, message).withFix(REPLACE, replacement);
  }

  /** An error that is fixed by adding text after its span. */
  public static Problem append(Span span, String message, String addition) {
    return Problem.error(span, message).withFix(APPEND, addition);
  }
}
