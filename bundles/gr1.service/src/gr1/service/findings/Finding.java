package gr1.service.findings;

import gr1.core.spec.Span;
import gr1.lang.source.LineMap;

/** One thing to mark in a file. Unless it is an error, it is a warning. */
public record Finding(Kind kind, boolean isError, Span span, String message) {
  /** What a finding is about. */
  public enum Kind {
    /** An error or a warning in the saved text. */
    PROBLEM,
    UNREALIZABLE,
    /** A guarantee of the unrealizable core. */
    CORE,
    /** A statement of a conflict that no assumption can mend. */
    CONFLICT,
    /** An assumption that makes the file realizable for a bad reason. */
    VACUITY,
    GAVE_UP
  }

  /** Whether it is a reason to look for repairs. */
  public boolean callsForRepair() {
    return kind == Kind.UNREALIZABLE || kind == Kind.CORE || kind == Kind.CONFLICT;
  }

  /** Where it stands after the text has been edited: at the nearest place that reads the same. */
  Span spanIn(String edited, LineMap lines, String original) {
    int start = Math.min(span.offset(), original.length());
    String marked = original.substring(start, Math.min(span.end(), original.length()));
    int after = edited.indexOf(marked, start);
    int before = edited.lastIndexOf(marked, start);
    int nearest = before < 0 || (after >= 0 && after - start < start - before) ? after : before;

    return nearest < 0 ? lines.span(start, 0) : lines.span(nearest, marked.length());
  }
}
