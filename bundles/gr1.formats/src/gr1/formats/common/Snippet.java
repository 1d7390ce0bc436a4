package gr1.formats.common;

import gr1.core.spec.Span;
import gr1.lang.source.LineMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/**
 * A piece of a file, such as one formula.
 *
 * @param offsets where each index of the text lies in the file; XML's escapes shift them
 */
public record Snippet(String text, LineMap lines, IntUnaryOperator offsets) {

  /** Keeps a message with a quotation on one line. */
  private static final int QUOTED = 40;

  private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  public Span span() {
    return span(0, text.length());
  }

  public Span span(int index, int length) {
    int start = offsets.applyAsInt(index);
    return lines.span(start, offsets.applyAsInt(index + length) - start);
  }

  public FormatError error(String message) {
    return new FormatError(span(), message);
  }

  public Snippet part(int from, int to) {
    return new Snippet(text.substring(from, to), lines, index -> offsets.applyAsInt(from + index));
  }

  public Snippet stripped() {
    int from = skipBlanks(0);
    int to = text.length();
    while (to > from && LineMap.isBlank(text.charAt(to - 1))) {
      to--;
    }
    return part(from, to);
  }

  /** The first index from here on that holds no blank, or the end. */
  public int skipBlanks(int from) {
    int index = from;
    while (index < text.length() && LineMap.isBlank(text.charAt(index))) {
      index++;
    }
    return index;
  }

  /** The first run of other characters than blanks from an index on; empty at the end. */
  public Snippet word(int from) {
    int start = skipBlanks(from);
    int end = start;
    while (end < text.length() && !LineMap.isBlank(text.charAt(end))) {
      end++;
    }
    return part(start, end);
  }

  /** The text on one line, with single spaces. */
  public String oneLine() {
    return BLANKS.matcher(text).replaceAll(" ");
  }

  /** The text for a message. */
  public String quoted() {
    String line = oneLine();
    String shown = line.length() > QUOTED ? line.substring(0, QUOTED) + "..." : line;
    return "'"
        + INVISIBLE.matcher(shown).replaceAll(c -> "<U+%04X>".formatted(c.group().codePointAt(0)))
        + "'";
  }

  public int toInt() {
    try {
      int value = Integer.parseInt(text);
      // Refuses Integer.MIN_VALUE, as the .gr1 language does.
      return -Math.negateExact(value);
    } catch (NumberFormatException | ArithmeticException e) {
      throw error(
          "Expected a whole number of at most 2,147,483,647 either way, not " + quoted() + ".");
    }
  }
}
