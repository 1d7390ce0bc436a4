package gr1.formats;

import gr1.lang.syntax.Limit;
import java.util.List;

/**
 * An infix formula as written. A token is one with no operands.
 *
 * @param at the text of the operator or the atom
 */
record Syntax(Kind kind, Snippet at, List<Syntax> operands, int depth) {
  /** The atoms, operators and punctuation of both dialects. */
  enum Kind {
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

  static Syntax token(Kind kind, Snippet at) {
    return new Syntax(kind, at, List.of(), 1);
  }

  /** This operator on its operands. */
  Syntax on(List<Syntax> arguments) {
    boolean flat = kind == Kind.AND || kind == Kind.OR || arguments.size() == 1;
    int below = arguments.stream().mapToInt(Syntax::depth).max().orElse(0);
    int levels = below + (flat ? 1 : Expressions.chainDepth(arguments.size()));
    Document.check(Limit.NESTING, levels, at);
    return new Syntax(kind, at, arguments, levels);
  }

  Syntax operand() {
    return operands.get(0);
  }
}
