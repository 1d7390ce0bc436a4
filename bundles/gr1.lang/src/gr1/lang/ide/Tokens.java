package gr1.lang.ide;

import gr1.lang.source.LineMap;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Searches in a list of tokens. */
final class Tokens {
  static final Set<String> OPENERS = Set.of("(", "[", "{");
  static final Set<String> CLOSERS = Set.of(")", "]", "}");

  private Tokens() {}

  /** The index of the first token that starts at or after an offset. */
  static int from(List<Token> tokens, int offset) {
    Token probe = new Token(Token.Kind.EDGE, offset, 0, "");
    int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::offset));
    return found >= 0 ? found : -found - 1;
  }

  /** The token that covers the character at an offset. */
  static Optional<Token> at(List<Token> tokens, int offset) {
    int index = from(tokens, offset + 1) - 1;
    return index >= 0 && offset < tokens.get(index).end()
        ? Optional.of(tokens.get(index))
        : Optional.empty();
  }

  /** Whether only blanks stand before an offset on its line. */
  static boolean startsLine(LineMap lines, int offset) {
    int line = lines.line(offset);
    return lines.start(line) + lines.indentation(line).length() == offset;
  }

  static boolean endsOperand(Token token) {
    return token.kind() == Token.Kind.NAME
        || token.kind() == Token.Kind.NUMBER
        || token.in(CLOSERS)
        || token.in(Keywords.TRUTHS)
        || token.in(Phrase.FOLDS);
  }
}
