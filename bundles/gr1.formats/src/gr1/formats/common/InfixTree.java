package gr1.formats.common;

import gr1.lang.syntax.Limit;
import java.util.List;

/**
 * An infix formula as written. A token is one with no operands.
 *
 * @param at the text of the operator or the atom
 */
public record InfixTree(Kind kind, Snippet at, List<InfixTree> operands, int depth) {
  /** The atoms, operators and punctuation of both dialects. */
  public enum Kind {
    NAME,
    NUMBER,
    TRUE,
    FALSE,
    NOT,
    NEXT,
    ALWAYS,
    EVENTUALLY,
    UNTIL,
    AND,
    OR,
    XOR,
    IMPLIES,
    IFF,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    PLUS,
    MINUS,
    TIMES,
    OVERWRITE,
    OPEN,
    CLOSE,
    END
  }

  static InfixTree token(Kind kind, Snippet at) {
    return new InfixTree(kind, at, List.of(), 1);
  }

  /** This operator on its operands. */
  InfixTree on(List<InfixTree> arguments) {
    boolean flat = kind == Kind.AND || kind == Kind.OR || arguments.size() == 1;
    int below = arguments.stream().mapToInt(InfixTree::depth).max().orElse(0);
    int levels = below + (flat ? 1 : Expressions.chainDepth(arguments.size()));
    ForeignFile.check(Limit.NESTING, levels, at);
    return new InfixTree(kind, at, arguments, levels);
  }

  public InfixTree operand() {
    return operands.get(0);
  }
}
