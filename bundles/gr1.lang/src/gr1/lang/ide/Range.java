package gr1.lang.ide;

import gr1.core.spec.Span;
import gr1.lang.syntax.Token;

/** A stretch of the edited text. */
public record Range(int offset, int length) {
  public static Range between(int start, int end) {
    return new Range(start, end - start);
  }

  public static Range of(Span span) {
    return new Range(span.offset(), span.length());
  }

  static Range of(Token token) {
    return new Range(token.offset(), token.length());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at this offset is in the range or at one of its ends. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }

  boolean overlaps(Range other) {
    return offset < other.end() && other.offset < end();
  }

  /** What the range covers in a text. */
  public String in(String text) {
    return text.substring(offset, end());
  }
}
