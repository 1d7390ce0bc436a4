package gr1.lang.problem;

/** Replaces a stretch of text. */
public record TextEdit(int offset, int length, String replacement) {
  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }
}
