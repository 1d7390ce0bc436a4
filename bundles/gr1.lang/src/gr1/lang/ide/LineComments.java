package gr1.lang.ide;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.List;
import java.util.stream.IntStream;

/** Comments lines out and in again. */
public final class LineComments {
  private LineComments() {}

  /** Removes the marks if every selected line that is not blank has one, and else adds them. */
  public static List<TextEdit> toggle(String text, Range selection) {
    LineMap lines = new LineMap("", text);
    int first = lines.line(selection.offset());
    // A selection of whole lines ends at the start of the next.
    int last = lines.line(Math.max(selection.offset(), selection.end() - 1));
    List<Integer> filled =
        IntStream.rangeClosed(first, last)
            .filter(line -> contentStart(lines, line) < lines.end(line))
            .boxed()
            .toList();
    if (filled.stream().allMatch(line -> isMark(text, contentStart(lines, line)))) {
      return filled.stream()
          .map(line -> contentStart(lines, line))
          .map(mark -> new TextEdit(mark, text.startsWith(" ", mark + 2) ? 3 : 2, ""))
          .toList();
    }
    int column = filled.stream().mapToInt(line -> lines.indentation(line).length()).min().orElse(0);
    return filled.stream().map(line -> new TextEdit(lines.start(line) + column, 0, "// ")).toList();
  }

  private static int contentStart(LineMap lines, int line) {
    return lines.start(line) + lines.indentation(line).length();
  }

  private static boolean isMark(String text, int offset) {
    return text.startsWith("//", offset) || text.startsWith("--", offset);
  }
}
