package gr1.lang.syntax;

import java.util.List;

/** The tokens of a file without its comments. Any index may be read. */
final class Code {
  private final List<Token> tokens;
  private final Token edge;

  Code(List<Token> tokensAndComments) {
    tokens = tokensAndComments.stream().filter(t -> t.kind() != Token.Kind.COMMENT).toList();
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    edge = new Token(Token.Kind.EDGE, end, 0, "");
  }

  int size() {
    return tokens.size();
  }

  Token get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : edge;
  }

  /** The index of the first token that starts at or after an offset. */
  int from(int offset) {
    return Token.from(tokens, offset);
  }
}
