package gr1.lang.ide;

import gr1.lang.model.Side;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The tokens of one statement, of the head of a block or of its closing brace, without comments.
 * Phrases are found without the parser, so half-typed text has them too.
 *
 * @param block the keyword of the enclosing pattern, predicate, monitor or counter; else empty
 * @param closed whether it has its ending, so that what follows is another phrase
 */
record Phrase(List<Token> tokens, String block, boolean closed) {
  static final Set<String> ASSUMPTIONS = Keywords.spellings(Side.ASSUMPTION);
  static final Set<String> BLOCKS = Keywords.words("pattern predicate monitor counter");

  Token first() {
    return tokens.get(0);
  }

  Token last() {
    return tokens.get(tokens.size() - 1);
  }

  boolean opensBlock() {
    return closed && last().is("{");
  }

  boolean closesBlock() {
    return closed && first().is("}");
  }

  /** The block in which the next phrase stands. */
  String blockAfter() {
    if (opensBlock()) {
      return first().text();
    }
    return closesBlock() ? "" : block;
  }

  static List<Phrase> split(List<Token> tokensAndComments) {
    List<Token> code =
        tokensAndComments.stream().filter(token -> token.kind() != Token.Kind.COMMENT).toList();
    List<Phrase> phrases = new ArrayList<>();
    String block = "";
    for (int start = 0; start < code.size(); ) {
      List<Token> rest = code.subList(start, code.size());
      Phrase phrase = next(rest, startsDeclaration(rest.get(0)) ? "" : block);
      phrases.add(phrase);
      start += phrase.tokens.size();
      block = phrase.blockAfter();
    }
    return phrases;
  }

  private static Phrase next(List<Token> rest, String block) {
    int sets = 0;
    for (int i = 0; i < rest.size(); i++) {
      Token token = rest.get(i);
      boolean leavesBlock = token.is("}") && sets == 0 && !block.isEmpty();
      if (i > 0 && (leavesBlock || startsDeclaration(token))) {
        return new Phrase(rest.subList(0, i), block, false);
      } else if (leavesBlock || endsAt(rest, i)) {
        return new Phrase(rest.subList(0, i + 1), block, true);
      } else if (token.is("{")) {
        sets++;
      } else if (token.is("}")) {
        sets = Math.max(0, sets - 1);
      }
    }
    return new Phrase(rest, block, false);
  }

  private static boolean endsAt(List<Token> rest, int i) {
    Token first = rest.get(0);
    Token token = rest.get(i);
    if (token.is("{") && i > 1 && first.in(BLOCKS)) {
      Token before = rest.get(i - 1);
      return before.is(")") || before.kind() == Token.Kind.NAME;
    } else if (i == 1 && (first.is("module") || first.is("spec") || first.is("import"))) {
      return rest.size() == 2 || !rest.get(2).is(";");
    }
    return token.is(";") || token.is("define");
  }

  /** Two words that start declarations also occur in formulas. */
  private static boolean startsDeclaration(Token token) {
    return Keywords.startsDeclaration(token) && !token.is("in") && !token.is("regexp");
  }
}
