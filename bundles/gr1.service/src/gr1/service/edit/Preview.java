package gr1.service.edit;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.List;

/** The lines that an edit adds, with a few of their neighbours. */
public record Preview(List<Line> lines) {
  // Lines and characters: enough to recognise the place, and small enough for a pop-up.
  private static final int CONTEXT = 2;
  private static final int MAX_CONTEXT_WIDTH = 100;

  /** A line of the edited text. */
  public record Line(String text, boolean added) {
    /** As in a diff, so that colour is not the only sign. */
    public String marked() {
      return (added ? "+ " : "  ") + text;
    }
  }

  public static Preview of(Offer offer) {
    TextEdit edit = offer.change().editOf(offer.loaded());
    String edited = edit.applyTo(offer.loaded().text());
    LineMap map = new LineMap("", edited);
    String added = edit.replacement();
    int first = map.line(edit.offset() + added.length() - added.stripLeading().length());
    int last = map.line(edit.offset() + added.stripTrailing().length());
    List<Line> lines = new ArrayList<>();
    for (int n = Math.max(1, first - CONTEXT); n <= Math.min(map.count(), last + CONTEXT); n++) {
      String text = edited.substring(map.start(n), map.end(n));
      boolean isNew = first <= n && n <= last;
      boolean fits = isNew || text.length() <= MAX_CONTEXT_WIDTH;
      lines.add(new Line(fits ? text : text.substring(0, MAX_CONTEXT_WIDTH) + "…", isNew));
    }
    return new Preview(lines.stream().dropWhile(line -> line.text().isBlank()).toList());
  }
}
