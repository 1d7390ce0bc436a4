package gr1.lang.problem;

import java.util.List;

/** Replaces a stretch of text. */
public record TextEdit(int offset, int length, String replacement) {
  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }

  /** Makes several edits, which are in the order of the text and do not overlap. */
  public static String applyAll(List<TextEdit> edits, String text) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits) {
      edited.append(text, copied, edit.offset).append(edit.replacement);
      copied = edit.offset + edit.length;
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
