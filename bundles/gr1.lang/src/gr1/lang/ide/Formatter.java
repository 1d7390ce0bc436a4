package gr1.lang.ide;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import gr1.lang.syntax.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lays a text out by changing only the blanks between its tokens. Line breaks and line ends stay as
 * the author made them, except that each declaration starts a line and blank lines come singly.
 */
public final class Formatter {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final LineMap lines;
  private final List<Token> tokens;
  private final String unit;
  private final List<TextEdit> edits = new ArrayList<>();

  /** The next token whose gap is still to be set. */
  private int next;

  /** How deep the line of the last token is indented. */
  private int lineLevel;

  private Formatter(String text, String indentation) {
    this.text = text;
    lines = new LineMap("", text);
    tokens = Tokenizer.tokenize(text);
    unit = indentationOf(lines, tokens, indentation);
  }

  /**
   * The edits inside a range, in order.
   *
   * @param indentation one level, for a text that shows no habit of its own
   */
  public static List<TextEdit> format(String text, Range range, String indentation) {
    Formatter formatter = new Formatter(text, indentation);
    Phrase.split(formatter.tokens).forEach(formatter::layOut);
    formatter.finish();
    List<TextEdit> edits =
        formatter.edits.stream()
            .filter(edit -> range.touches(edit.offset() + edit.length()))
            .toList();
    // In broken text two tokens might run together, and then it is better left alone.
    boolean same =
        edits.isEmpty()
            || spelling(Tokenizer.tokenize(apply(text, edits))).equals(spelling(formatter.tokens));
    return same ? edits : List.of();
  }

  /** The text with edits made that are in order and do not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    return edits.isEmpty() ? text : merged(text, edits, 1).get(0).applyTo(text);
  }

  /** The same change in at most so many edits, each of which then spans some unchanged text. */
  public static List<TextEdit> merged(String text, List<TextEdit> edits, int limit) {
    int size = edits.size() / limit + 1;
    List<TextEdit> merged = new ArrayList<>();
    for (int from = 0; from < edits.size(); from += size) {
      int start = edits.get(from).offset();
      int end = start;
      StringBuilder replacement = new StringBuilder();
      for (TextEdit edit : edits.subList(from, Math.min(edits.size(), from + size))) {
        replacement.append(text, end, edit.offset()).append(edit.replacement());
        end = edit.offset() + edit.length();
      }
      merged.add(new TextEdit(start, end - start, replacement.toString()));
    }
    return merged;
  }

  private static List<String> spelling(List<Token> tokens) {
    return tokens.stream().map(Token::text).toList();
  }

  /** A tab or two to four spaces, if the first indented line of code has that. */
  static String indentationOf(LineMap lines, List<Token> tokens, String otherwise) {
    int previous = 0;
    for (Token token : tokens) {
      int line = lines.line(token.offset());
      String found =
          line > previous && token.kind() != Token.Kind.COMMENT ? lines.indentation(line) : "";
      if (!found.isEmpty()) {
        return found.matches("\t| {2,4}") ? found : found.startsWith("\t") ? "\t" : otherwise;
      }
      previous = lines.line(token.end());
    }
    return otherwise;
  }

  private void layOut(Phrase phrase) {
    Token first = phrase.first();
    boolean entry = phrase.block().isEmpty() && first.kind() == Token.Kind.NAME;
    int level = entry || !phrase.block().isEmpty() ? 1 : 0;
    commentsBefore(first, level);
    boolean follows = next > 0 && tokens.get(next - 1).is("define");
    if (phrase.block().isEmpty() && !follows && next > 0 && !breaksLine()) {
      set(lines.lineEnd(lines.line(first.offset())) + unit.repeat(level));
      lineLevel = level;
    } else {
      gap(phrase.closesBlock() ? 0 : level, " ");
    }
    int base = lineLevel;
    Spacing spacing = new Spacing(phrase);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 1; i < phrase.tokens().size(); i++) {
      Token token = phrase.tokens().get(i);
      if (phrase.tokens().get(i - 1).in(Keywords.OPENERS)) {
        open.push(lineLevel);
      }
      int outer = open.isEmpty() ? base : open.element();
      commentsBefore(token, outer + 1);
      boolean closes = token.in(Keywords.CLOSERS) && open.poll() != null;
      boolean brace = token.is("{") && phrase.opensBlock() && i == phrase.tokens().size() - 1;
      gap(closes || brace ? outer : outer + 1, spacing.before(i, gapText()));
    }
  }

  private void finish() {
    commentsBefore(null, 0);
    if (!tokens.isEmpty()) {
      set(lines.lineEnd(lines.line(tokens.get(next - 1).end())));
    }
  }

  private void commentsBefore(@Nullable Token token, int level) {
    while (next < tokens.size() && !tokens.get(next).equals(token)) {
      Token comment = tokens.get(next);
      int line = lines.line(comment.offset());
      // Code that is commented out at the margin stays there, and so does a block of prose.
      if (breaksLine()
          && (lines.start(line) == comment.offset() || line < lines.line(comment.end()))) {
        set(lineEnds() + lines.indentation(line));
        lineLevel = level;
      } else {
        gap(level, Spacing.aligned(gapText()));
      }
    }
  }

  private void gap(int level, String onOneLine) {
    if (next == 0) {
      set("");
    } else if (breaksLine()) {
      set(lineEnds() + unit.repeat(level));
      lineLevel = level;
    } else {
      set(
          tokens.get(next - 1).kind() == Token.Kind.COMMENT
              ? Spacing.aligned(gapText())
              : onOneLine);
    }
  }

  private Range gapRange() {
    return Range.between(
        next == 0 ? 0 : tokens.get(next - 1).end(),
        next < tokens.size() ? tokens.get(next).offset() : text.length());
  }

  private String gapText() {
    return gapRange().in(text);
  }

  private boolean breaksLine() {
    return next > 0 && LINE_END.matcher(gapText()).find();
  }

  private String lineEnds() {
    return LINE_END
        .matcher(gapText())
        .results()
        .limit(2)
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  /** Sets the gap before the next token, and moves on. */
  private void set(String blanks) {
    Range gap = gapRange();
    String old = gap.in(text);
    boolean afterInvalid = next > 0 && tokens.get(next - 1).kind() == Token.Kind.INVALID;
    if (!afterInvalid
        && !old.equals(blanks)
        && old.chars().allMatch(c -> LineMap.isBlank((char) c))) {
      edits.add(new TextEdit(gap.offset(), gap.length(), blanks));
    }
    next++;
  }
}
