package gr1.core.spec;

/**
 * A stretch of source text.
 *
 * @param file the file's path, as the reader was given it
 * @param offset characters from the start of the decoded text
 * @param line counted from 1
 * @param column counted from 1
 */
public record Span(String file, int offset, int length, int line, int column) {
  /** For what stands in no file, such as a candidate assumption. */
  public static final Span NONE = new Span("", 0, 0, 0, 0);

  public int end() {
    return offset + length;
  }
}
