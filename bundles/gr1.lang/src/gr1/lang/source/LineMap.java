package gr1.lang.source;

import gr1.core.spec.Span;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns. A line ends with LF, CRLF or CR, in any mix. */
public final class LineMap {
  private final String file;
  private final String text;
  private final int[] starts;

  /** Maps a text; its spans carry the file's name. */
  public LineMap(String file, String text) {
    this.file = file;
    this.text = text;
    this.starts = IntStream.rangeClosed(0, text.length()).filter(i -> begins(text, i)).toArray();
  }

  private static boolean begins(String text, int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  /** The span of a stretch, cut to fit the text. */
  public Span span(int offset, int length) {
    int start = Math.max(0, Math.min(offset, text.length()));
    int line = line(start);
    int fitting = Math.max(0, Math.min(length, text.length() - start));
    return new Span(file, start, fitting, line, start - start(line) + 1);
  }

  /** How many lines there are; a final line end opens an empty one. */
  public int count() {
    return starts.length;
  }

  /** The line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Where a line starts. */
  public int start(int line) {
    return starts[line - 1];
  }

  /** Where a line's text ends, before its line end. */
  public int end(int line) {
    if (line == starts.length) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  /** The line end in use around a line: its own, or that of the line before the last, or LF. */
  public String lineEnd(int line) {
    int ended = Math.min(line, starts.length - 1);
    return ended == 0 ? "\n" : text.substring(end(ended), starts[ended]);
  }

  /** The blanks with which a line starts. */
  public String indentation(int line) {
    int end = start(line);
    while (end < end(line) && isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(start(line), end);
  }

  /** Whether only blanks stand before an offset on its line. */
  public boolean startsLine(int offset) {
    return start(line(offset)) + indentation(line(offset)).length() == offset;
  }

  /** White space of any kind, with the no-break and zero-width spaces that pasting brings. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
