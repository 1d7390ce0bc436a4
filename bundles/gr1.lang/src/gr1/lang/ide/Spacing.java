package gr1.lang.ide;

import gr1.lang.model.Prefix;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.util.List;
import java.util.Set;

/** Decides the blanks between the tokens of a phrase that share a line. */
final class Spacing {
  private static final Set<String> TIGHT_BEFORE = Keywords.words("; , ) ] } : .. .");
  private static final Set<String> TIGHT_AFTER = Keywords.words("( [ { ! ~ ..");
  private static final Set<String> FUNCTIONS = Keywords.words("next Int ite regexp");
  private static final Set<String> PREFIXES =
      Keywords.spellings(Prefix.NEXT, Prefix.PREVIOUS, Prefix.ONCE, Prefix.HISTORICALLY);
  private static final Set<String> REGEX_STARTS = Keywords.words("trig regexp regtest GEF");
  private static final Set<String> REPEATS = Keywords.words("* + ? {");

  private final Phrase phrase;
  private boolean inRegex;
  private int brackets;
  private int braces;

  Spacing(Phrase phrase) {
    this.phrase = phrase;
    // Only the first of several regular expressions has the keyword before it.
    List<Token> tokens = phrase.tokens();
    inRegex = tokens.size() > 2 && tokens.get(1).is(":=") && tokens.get(2).is("[");
  }

  /** One space, or the several with which the author lined things up. */
  static String aligned(String old) {
    return old.matches("[ \t]+") ? old : " ";
  }

  /** The blanks before a token of the phrase. Ask for each in turn, from the second. */
  String before(int index, String old) {
    Token left = phrase.tokens().get(index - 1);
    Token right = phrase.tokens().get(index);
    inRegex |= left.in(REGEX_STARTS);
    brackets += (left.is("[") ? 1 : 0) - (left.is("]") ? 1 : 0);
    braces += (left.is("{") ? 1 : 0) - (left.is("}") ? 1 : 0);
    if (left.is(":") || right.is(":=")) {
      return aligned(old);
    }
    boolean authorsChoice =
        (left.in(PREFIXES) && right.is("("))
            || (braces > 0 && (left.is("-") || right.is("-")))
            || right.kind() == Token.Kind.INVALID;
    return isTight(index, left, right) || (authorsChoice && old.isEmpty()) ? "" : " ";
  }

  private boolean isTight(int index, Token left, Token right) {
    if (phrase.opensBlock() && index == phrase.tokens().size() - 1) {
      return false;
    } else if (right.in(TIGHT_BEFORE) || left.in(TIGHT_AFTER)) {
      return true;
    } else if (left.is(".")) {
      return right.in(Keywords.FOLDS);
    } else if (left.is("-")) {
      // Two minus signs together would open a comment.
      return !right.is("-") && (index < 2 || !phrase.tokens().get(index - 2).endsOperand());
    } else if (right.is("(") && left.in(FUNCTIONS)) {
      return true;
    } else if (inRegex && brackets == 0) {
      return right.in(REPEATS);
    }
    boolean name = left.kind() == Token.Kind.NAME;
    if (right.is("(")) {
      return name && !(phrase.first().is("counter") && index == 2);
    }
    return (right.is("[") && (left.endsOperand() || left.is("boolean"))) || (right.is("{") && name);
  }
}
