package gr1.lang.syntax;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

  /** Whether an operand can end with it. */
  public boolean endsOperand() {
    return kind == Kind.NAME
        || kind == Kind.NUMBER
        || in(Keywords.CLOSERS)
        || in(Keywords.TRUTHS)
        || in(Keywords.FOLDS);
  }

  /** The index of the first token that starts at or after an offset. */
  public static int from(List<Token> tokens, int offset) {
    Token probe = new Token(Kind.EDGE, offset, 0, "");
    int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::offset));
    return found >= 0 ? found : -found - 1;
  }

  private boolean isFixed() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL;
  }
}
