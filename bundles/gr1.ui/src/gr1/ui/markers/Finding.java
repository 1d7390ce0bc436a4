package gr1.ui.markers;

import gr1.core.spec.Span;
import gr1.lang.source.LineMap;
import gr1.ui.ids.MarkerTypes;
import org.eclipse.core.resources.IMarker;

/**
 * One thing to mark in a file.
 *
 * @param type one of {@link MarkerTypes}
 * @param severity as in {@link IMarker#SEVERITY}
 */
public record Finding(String type, int severity, Span span, String message) {
  /** Whether findings of a type are the reason to look for repairs. */
  public static boolean callsForRepair(String type) {
    return type.equals(MarkerTypes.UNREALIZABLE)
        || type.equals(MarkerTypes.CORE)
        || type.equals(MarkerTypes.CONFLICT);
  }

  /** Where it stands after the text has been edited: at the nearest place that reads the same. */
  Span spanIn(String edited, String original) {
    int start = Math.min(span.offset(), original.length());
    String marked = original.substring(start, Math.min(span.end(), original.length()));
    int after = edited.indexOf(marked, start);
    int before = edited.lastIndexOf(marked, start);
    int nearest = before < 0 || (after >= 0 && after - start < start - before) ? after : before;
    LineMap lines = new LineMap(span.file(), edited);
    return nearest < 0 ? lines.span(start, 0) : lines.span(nearest, marked.length());
  }
}
