package gr1.lang.syntax;

import gr1.core.spec.Span;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import java.util.Locale;

/** Says what is wrong with a token that the language has no use for. */
final class InvalidTokens {
  private InvalidTokens() {}

  static Problem explain(Token token, Token before, Span span) {
    String text = token.text();
    int first = text.codePointAt(0);
    String ours = Tokenizer.FOREIGN.get(text);
    if (ours != null) {
      return FixCodes.replace(
          span, "There is no operator '" + text + "': write '" + ours + "'.", ours);
    } else if (text.startsWith("/*")) {
      Span opening = new Span(span.file(), span.offset(), 2, span.line(), span.column());
      return Problem.error(opening, "This comment is never closed: add '*/'.");
    } else if (before.is("import")) {
      return path(text, span);
    } else if (first == '\'' || first == '′' || (first == '’' && before.end() == token.offset())) {
      return Problem.error(
          span, "A quote does not mean the next value here: write next(x) for x'.");
    } else if (Tokenizer.isSmartQuote(first)) {
      return Problem.error(span, "The smart quote " + text + " has no meaning here. Delete it.");
    } else if (first == '–' || first == '—') {
      return FixCodes.replace(
          span, "This is a typographic dash: write '-' to subtract, or '--' for a comment.", "-");
    } else if (first == '#') {
      return FixCodes.replace(span, "A comment starts with '//', not with '#'.", "//");
    } else if (first >= '0' && first <= '9') {
      return Problem.error(span, "This number has more than 18 digits, which is the limit.");
    } else if (Character.isLetterOrDigit(first) || first == '_' || text.length() > 2) {
      return Problem.error(
          span, "A name is made of the letters A to Z, digits and '_', and starts with no digit.");
    }
    boolean visible =
        !Character.isISOControl(first) && Character.getType(first) != Character.FORMAT;
    String shown = first < 128 && visible ? "" : String.format(Locale.ROOT, "U+%04X ", first);
    return Problem.error(
        span,
        "The character " + (visible ? "'" + text + "' " : "") + shown + "has no meaning here.");
  }

  private static Problem path(String text, Span span) {
    if (text.chars().noneMatch(Tokenizer::isSmartQuote)) {
      return Problem.error(span, "A path stands between two quotes, as in import \"robot.gr1\".");
    }
    String bare = text.replaceAll("[\"" + Tokenizer.SMART_QUOTES + "]", "");
    return FixCodes.replace(
        span, "A path needs straight quotes (\"), not smart quotes.", "\"" + bare + "\"");
  }
}
