package gr1.lang.syntax;

import java.util.Set;

/**
 * A word, a symbol or a comment.
 *
 * @param text as written, except that a pasted logic symbol has its spelling in the grammar
 */
public record Token(Kind kind, int offset, int length, String text) {
  /** The classes of token. Blanks make none. */
  public enum Kind {
    NAME,
    KEYWORD,
    SYMBOL,
    NUMBER,
    STRING,
    COMMENT,
    /** Anything that the language has no use for. */
    INVALID,
    /** Stands before the first token and after the last. */
    EDGE
  }

  public int end() {
    return offset + length;
  }

  /** Whether it is this keyword or symbol. */
  public boolean is(String spelling) {
    return isFixed() && text.equals(spelling);
  }

  /** Whether it is one of these keywords and symbols. */
  public boolean in(Set<String> spellings) {
    return isFixed() && spellings.contains(text);
  }

  private boolean isFixed() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL;
  }
}
