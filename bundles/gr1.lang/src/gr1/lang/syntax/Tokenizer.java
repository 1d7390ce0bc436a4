package gr1.lang.syntax;

import gr1.lang.source.LineMap;
import gr1.lang.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits text into the grammar's terminals. Unlike a generated lexer, it reads text as people paste
 * it, takes {@code n<-1} for a comparison, and makes one token of a thing that it cannot read.
 */
public final class Tokenizer {

  /** Every number of this length fits a long. */
  private static final int MAX_DIGITS = 18;

  /** Each symbol of the key stands for the value. */
  private static final Map<String, String> PASTED =
      Map.ofEntries(
          Map.entry("¬", "!"),
          Map.entry("∧⋀", "&"),
          Map.entry("∨⋁", "|"),
          Map.entry("→⇒⟶⟹", "->"),
          Map.entry("↔⇔⟷⟺", "<->"),
          Map.entry("⊕", "xor"),
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("−", "-"),
          Map.entry("⊤", "true"),
          Map.entry("⊥", "false"),
          Map.entry("□◻☐", "G"),
          Map.entry("◇◊♢⋄", "F"),
          Map.entry("○◯", "X"));

  /** Operators of other languages, kept whole so that the error can name ours. */
  static final Map<String, String> FOREIGN =
      Map.of("==", "=", "=>", "->", "<=>", "<->", "<>", "!=", "/\\", "&", "\\/", "|");

  static final String SMART_QUOTES = "“”„‟‘’‚‛«»";

  private static final Set<String> COMMENT_OPENERS = Set.of("//", "--", "/*");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private boolean afterImport;

  private Tokenizer(String text) {
    this.text = text;
  }

  /** The tokens and comments of any text. It stops soon after {@link Limit#TOKENS}. */
  public static List<Token> tokenize(String text) {
    return tokenize(text, Set.of());
  }

  static List<Token> tokenize(String text, Set<String> importedCallables) {
    Tokenizer tokenizer = new Tokenizer(text);
    while (tokenizer.at < text.length() && tokenizer.tokens.size() <= Limit.TOKENS.max()) {
      tokenizer.step();
    }
    return SoftKeywords.settle(tokenizer.tokens, importedCallables);
  }

  private void step() {
    char first = text.charAt(at);
    if (LineMap.isBlank(first)) {
      at++;
    } else if (COMMENT_OPENERS.contains(ahead(2))) {
      comment();
    } else if (isDigit(first)) {
      number();
    } else if (isWordPart(at) || (first == '^' && isWordPart(at + 1))) {
      word();
    } else if (afterImport && (first == '"' || first == '\'' || isSmartQuote(first))) {
      string(first);
    } else {
      symbol();
    }
  }

  private void comment() {
    if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      add(close < 0 ? Kind.INVALID : Kind.COMMENT, close < 0 ? text.length() : close + 2);
      return;
    }
    int end = at;
    while (isOnLine(end)) {
      end++;
    }
    add(Kind.COMMENT, end);
  }

  private void number() {
    int end = at;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    add(end - at > MAX_DIGITS ? Kind.INVALID : Kind.NUMBER, end);
  }

  private void word() {
    int end = at + 1;
    while (isWordPart(end)) {
      end++;
    }
    String word = text.substring(at, end);
    boolean valid = !(word.charAt(0) == '^' && isDigit(word.charAt(1)));
    for (int i = at; i < end; i++) {
      valid &= text.charAt(i) < 128;
    }
    Kind kind = Keywords.TYPES.containsKey(word) ? Kind.KEYWORD : Kind.NAME;
    add(valid ? kind : Kind.INVALID, end, word);
  }

  private void string(char open) {
    int end = at + 1;
    while (isOnLine(end) && !closes(open, text.charAt(end))) {
      end++;
    }
    boolean closed = isOnLine(end);
    boolean straight = closed && text.charAt(end) == open && !isSmartQuote(open);

    add(straight ? Kind.STRING : Kind.INVALID, closed ? end + 1 : end);
  }

  private boolean closes(char open, char c) {
    if (isSmartQuote(open)) {
      return isSmartQuote(c) || c == '"';
    }
    return c == open;
  }

  private void symbol() {
    for (int length = 3; length > 0; length--) {
      String symbol = ahead(length);
      if (Keywords.TYPES.containsKey(symbol) || FOREIGN.containsKey(symbol)) {
        add(FOREIGN.containsKey(symbol) ? Kind.INVALID : Kind.SYMBOL, at + symbol.length(), symbol);
        return;
      }
    }
    for (Map.Entry<String, String> pasted : PASTED.entrySet()) {
      if (pasted.getKey().indexOf(text.charAt(at)) >= 0) {
        add(Kind.SYMBOL, at + 1, pasted.getValue());
        return;
      }
    }
    add(Kind.INVALID, text.offsetByCodePoints(at, 1));
  }

  private void add(Kind kind, int end) {
    add(kind, end, text.substring(at, end));
  }

  private void add(Kind kind, int end, String spelling) {
    Token token = new Token(kind, at, end - at, spelling);
    tokens.add(token);
    at = end;
    if (kind != Kind.COMMENT) {
      afterImport = token.is("import");
    }
  }

  private String ahead(int length) {
    return text.substring(at, Math.min(text.length(), at + length));
  }

  private boolean isOnLine(int offset) {
    return offset < text.length() && text.charAt(offset) != '\n' && text.charAt(offset) != '\r';
  }

  private boolean isWordPart(int offset) {
    return offset < text.length()
        && (Character.isLetterOrDigit(text.charAt(offset)) || text.charAt(offset) == '_');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isSmartQuote(int c) {
    return SMART_QUOTES.indexOf(c) >= 0;
  }
}
