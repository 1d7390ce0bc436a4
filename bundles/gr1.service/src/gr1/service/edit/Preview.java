package gr1.service.edit;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The lines that an offer adds, with a few of their neighbours, or those before and after it. */
public record Preview(List<Line> lines) {
  // Lines and characters: enough to recognise the place, and small enough for a pop-up.
  private static final int CONTEXT = 2;
  private static final int MAX_CONTEXT_WIDTH = 100;

  /** What becomes of a line. */
  public enum Kind {
    KEPT,
    ADDED,
    REMOVED
  }

  /** A line of the text before or after the edit. */
  public record Line(String text, Kind kind) {
    /** As in a diff, so that colour is not the only sign. */
    public String marked() {
      return (kind == Kind.KEPT ? "  " : kind == Kind.ADDED ? "+ " : "- ") + text;
    }
  }

  public static Preview of(Offer offer) {
    return offer instanceof Offer.Weaken weaken ? of(weaken.rewrites()) : ofAddition(offer);
  }

  /** The lines of a guarantee that read the same before and after are shown once. */
  public static Preview of(List<Rewrite> rewrites) {
    List<Line> lines = new ArrayList<>();
    for (Rewrite rewrite : rewrites) {
      List<String> before = rewrite.before().lines().toList();
      List<String> after = rewrite.after().lines().toList();
      int common = Math.min(before.size(), after.size());
      int head = 0;
      while (head < common && before.get(head).equals(after.get(head))) {
        head++;
      }
      int tail = 0;
      while (head + tail < common
          && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
        tail++;
      }
      BiConsumer<List<String>, Kind> add =
          (texts, kind) -> texts.forEach(text -> lines.add(new Line(text, kind)));
      add.accept(before.subList(Math.max(0, head - CONTEXT), head), Kind.KEPT);
      add.accept(before.subList(head, before.size() - tail), Kind.REMOVED);
      add.accept(after.subList(head, after.size() - tail), Kind.ADDED);
      add.accept(
          after.subList(after.size() - tail, after.size() - Math.max(0, tail - CONTEXT)),
          Kind.KEPT);
    }
    return new Preview(lines);
  }

  private static Preview ofAddition(Offer offer) {
    TextEdit edit = offer.change().editsOf(offer.loaded()).get(0);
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
      lines.add(
          new Line(
              fits ? text : text.substring(0, MAX_CONTEXT_WIDTH) + "…",
              isNew ? Kind.ADDED : Kind.KEPT));
    }
    return new Preview(lines.stream().dropWhile(line -> line.text().isBlank()).toList());
  }
}
