package gr1.formats.common;

import gr1.formats.common.InfixTree.Kind;
import java.util.regex.Matcher;

/** Cuts an infix formula into tokens. */
final class InfixLexer {
  private static final int LONGEST_SYMBOL = "<-->".length();

  private final Snippet formula;
  private final String text;
  private final Dialect dialect;
  private final Matcher name;
  private int index;

  InfixLexer(Snippet formula, Dialect dialect) {
    this.formula = formula;
    this.text = formula.text();
    this.dialect = dialect;
    this.name = dialect.namePattern().matcher(text);
  }

  InfixTree next() {
    int start = formula.skipBlanks(index);
    index = start;
    Kind kind;
    if (start == text.length()) {
      kind = Kind.END;
    } else if (name.region(start, text.length()).lookingAt()) {
      index = name.end();
      kind = dialect.spellings().getOrDefault(name.group(), Kind.NAME);
    } else if (Character.isDigit(text.charAt(start))) {
      while (index < text.length() && Character.isDigit(text.charAt(index))) {
        index++;
      }
      kind = Kind.NUMBER;
    } else {
      kind = symbol(start);
    }
    return InfixTree.token(kind, formula.part(start, index));
  }

  InfixTree peek() {
    int start = index;
    InfixTree token = next();
    index = start;
    return token;
  }

  /** The longest symbol here. slugs reads one character at a time, so blanks may lie inside. */
  private Kind symbol(int start) {
    Kind longest = null;
    StringBuilder spelling = new StringBuilder();
    int at = start;
    while (at < text.length() && spelling.length() < LONGEST_SYMBOL) {
      Kind kind = dialect.spellings().get(spelling.append(text.charAt(at)).toString());
      if (kind != null) {
        longest = kind;
        index = at + 1;
      }
      at = formula.skipBlanks(at + 1);
    }
    if (longest == null) {
      Snippet stray = formula.part(start, text.offsetByCodePoints(start, 1));
      boolean typographic = "\u2013\u2014\u2212\u2018\u2019\u201C\u201D".contains(stray.text());
      throw stray.error(
          stray.quoted()
              + (typographic
                  ? " is a typographic dash or quote. Write the plain character."
                  : " has no meaning in a formula."));
    }
    return longest;
  }
}
