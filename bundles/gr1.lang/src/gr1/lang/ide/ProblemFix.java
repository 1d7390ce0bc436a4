package gr1.lang.ide;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;

/** One edit that mends a problem. */
public record ProblemFix(String label, TextEdit edit) {
  /** The lines that it changes, as they will read, with one line on either side. */
  public String preview(String text) {
    String edited = edit.applyTo(text);
    LineMap lines = new LineMap("", edited);
    int first = Math.max(1, lines.line(edit.offset()) - 1);
    int last = Math.min(lines.count(), lines.line(edit.offset() + edit.replacement().length()) + 1);
    return edited.substring(lines.start(first), lines.end(last)).stripTrailing().stripIndent();
  }
}
