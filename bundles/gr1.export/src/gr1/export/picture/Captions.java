package gr1.export.picture;

import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words in a picture, broken into lines. */
public final class Captions {
  // Keeps a state small enough that several fit side by side in a view.
  private static final int COLUMNS = 38;
  private static final int ROWS = 6;
  // The notes below a graph run across the whole page.
  private static final int NOTE_COLUMNS = 90;

  /** One line of a caption. */
  record Line(String text, ColorRole color, boolean bold) {}

  private Captions() {}

  static List<Line> of(State state) {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line(state.name() + (state.initial() ? " (initial)" : ""), ColorRole.TEXT, true));
    wrap("env ", texts(state.inputs()))
        .forEach(s -> lines.add(new Line(s, ColorRole.INPUT, false)));
    wrap("sys ", texts(state.outputs()))
        .forEach(s -> lines.add(new Line(s, ColorRole.OUTPUT, false)));
    if (lines.size() == 1 && state.outcome().isEmpty()) {
      lines.add(new Line("any values", ColorRole.LINE, false));
    }
    if (!state.outcome().isEmpty()) {
      for (String text : wrap("", List.of(state.outcome().split(", ", -1)))) {
        lines.add(new Line(text, ColorRole.of(state.kind()), !state.failing().isEmpty()));
      }
    }
    return lines;
  }

  static List<Line> of(Move move) {
    return wrap("if ", texts(move.when())).stream()
        .map(s -> new Line(s, ColorRole.TEXT, false))
        .toList();
  }

  static List<Line> of(Statement statement) {
    List<Line> lines = new ArrayList<>();
    String rest = shorten(describe(statement), ROWS * NOTE_COLUMNS);
    while (!rest.isEmpty()) {
      int space = rest.length() <= NOTE_COLUMNS ? -1 : rest.indexOf(' ', NOTE_COLUMNS - 10);
      int end = space < 0 ? rest.length() : space;
      lines.add(
          new Line(
              (lines.isEmpty() ? "" : "    ") + rest.substring(0, end), ColorRole.TEXT, false));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** A statement with its name, its line and its text. */
  public static String describe(Statement statement) {
    String place = statement.name() == null ? "" : " (line " + statement.span().line() + ")";
    return printable(statement.label() + place + ": " + statement.text());
  }

  /** The facts on one line. */
  public static String join(List<Fact> facts) {
    return printable(facts.stream().map(Fact::text).collect(Collectors.joining(", ")));
  }

  /** The text without what would steer a terminal, break a line or be illegal in XML. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", " ");
  }

  private static String shorten(String text, int columns) {
    return text.codePointCount(0, text.length()) <= columns
        ? text
        : text.substring(0, text.offsetByCodePoints(0, columns - 1)) + "…";
  }

  private static List<String> texts(List<Fact> facts) {
    return facts.stream().map(Fact::text).toList();
  }

  private static List<String> wrap(String prefix, List<String> items) {
    List<String> lines = new ArrayList<>();
    String indent = " ".repeat(prefix.length());
    for (int i = 0; i < items.size(); i++) {
      String item = shorten(printable(items.get(i)), 2 * COLUMNS);
      item += i + 1 < items.size() ? "," : "";
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + item.length() < COLUMNS) {
        lines.set(last, lines.get(last) + " " + item);
      } else if (lines.size() == ROWS && i + 1 < items.size()) {
        lines.add(indent + "and " + (items.size() - i) + " more");
        break;
      } else {
        lines.add((last < 0 ? prefix : indent) + item);
      }
    }
    return lines;
  }
}
