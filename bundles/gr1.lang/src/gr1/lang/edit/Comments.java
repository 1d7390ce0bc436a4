package gr1.lang.edit;

import java.util.Arrays;

/** Tells the language's comments from its code. */
final class Comments {
  private Comments() {}

  /** The text with spaces in place of its comments, and of the line ends inside them. */
  static String blanked(String text) {
    char[] code = text.toCharArray();
    int at = 0;
    while (at < code.length) {
      int end = commentEnd(text, at);
      if (end > at) {
        Arrays.fill(code, at, end, ' ');
        at = end;
      } else if (code[at] == '"' || code[at] == '\'') {
        at = Math.max(at, text.indexOf(code[at], at + 1)) + 1;
      } else {
        at++;
      }
    }
    return new String(code);
  }

  private static int commentEnd(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    int end = start;
    if (text.startsWith("//", start) || text.startsWith("--", start)) {
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
    }
    return end;
  }
}
