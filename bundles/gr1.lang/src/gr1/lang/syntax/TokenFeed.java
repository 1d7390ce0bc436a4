package gr1.lang.syntax;

import gr1.lang.parser.antlr.internal.InternalGr1Parser;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;

/** Hands tokens to the generated parser, with the blanks between them. */
final class TokenFeed implements TokenSource {
  private final String text;
  private final List<Token> tokens;
  private int index;
  private int offset;

  TokenFeed(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    int next = index < tokens.size() ? tokens.get(index).offset() : text.length();
    if (offset < next) {
      return upTo(next, InternalGr1Parser.RULE_WS);
    } else if (index == tokens.size()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.get(index++);
    return upTo(token.end(), type(token));
  }

  private CommonToken upTo(int end, int type) {
    CommonToken token = new CommonToken(type, text.substring(offset, end));
    token.setStartIndex(offset);
    token.setStopIndex(end - 1);
    offset = end;
    return token;
  }

  private static int type(Token token) {
    return switch (token.kind()) {
      case NAME -> InternalGr1Parser.RULE_ID;
      case NUMBER -> InternalGr1Parser.RULE_NUMBER;
      case STRING -> InternalGr1Parser.RULE_STRING;
      case COMMENT ->
          token.text().startsWith("/*")
              ? InternalGr1Parser.RULE_ML_COMMENT
              : InternalGr1Parser.RULE_SL_COMMENT;
      case KEYWORD, SYMBOL, INVALID, EDGE ->
          Keywords.TYPES.getOrDefault(token.text(), InternalGr1Parser.RULE_ANY_OTHER);
    };
  }

  @Override
  public String getSourceName() {
    return "";
  }
}
