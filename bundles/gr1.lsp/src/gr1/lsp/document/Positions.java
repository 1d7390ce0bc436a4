package gr1.lsp.document;

import gr1.core.spec.Span;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets in a text and the protocol's positions. Both count UTF-16 code units. */
public final class Positions {
  private final LineMap lines;

  public Positions(String text) {
    lines = new LineMap("", text);
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  public int offset(Position position) {
    if (position.getLine() >= lines.count()) {
      return lines.end(lines.count());
    }
    int line = Math.max(0, position.getLine()) + 1;
    int start = lines.start(line);
    return start + Math.min(Math.max(0, position.getCharacter()), lines.end(line) - start);
  }

  public gr1.lang.ide.Range offsets(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return gr1.lang.ide.Range.between(Math.min(start, end), Math.max(start, end));
  }

  public Position position(int offset) {
    int line = lines.line(offset);
    return new Position(line - 1, Math.min(offset, lines.end(line)) - lines.start(line));
  }

  public Range range(gr1.lang.ide.Range range) {
    return range(range.offset(), range.end());
  }

  public Range range(Span span) {
    return range(span.offset(), span.end());
  }

  private Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  public List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream()
        .map(
            edit ->
                new org.eclipse.lsp4j.TextEdit(
                    range(edit.offset(), edit.offset() + edit.length()), edit.replacement()))
        .toList();
  }
}
