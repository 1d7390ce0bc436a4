package gr1.lang.syntax;

import gr1.core.spec.Span;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds each {@code -->} or {@code <-->} after an operand, where the dashes start a comment. */
final class LongArrows {
  private static final Pattern ARROW = Pattern.compile("--+>");

  private final Code code;

  /** By the index of the token after the comment. */
  private final NavigableMap<Integer, Span> arrows = new TreeMap<>();

  LongArrows(List<Token> tokens, Code code, LineMap lines) {
    this.code = code;
    for (Token token : tokens) {
      Matcher arrow = token.kind() == Token.Kind.COMMENT ? ARROW.matcher(token.text()) : null;
      if (arrow != null && arrow.lookingAt()) {
        int after = code.from(token.offset());
        Token before = code.get(after - 1);
        int head = before.is("<") && before.end() == token.offset() ? 1 : 0;
        if (head == 1 || (before.endsOperand() && !code.get(after - 2).in(Keywords.HEADERS))) {
          arrows.putIfAbsent(after, lines.span(token.offset() - head, arrow.end() + head));
        }
      }
    }
  }

  /** For a text that parses. An arrow between two declarations is an ordinary comment. */
  List<Problem> warnings() {
    return arrows.keySet().stream()
        .filter(after -> after < code.size() && !Keywords.startsDeclaration(code.get(after)))
        .map(after -> problem(after, Problem.Severity.WARNING))
        .toList();
  }

  /** The arrow that has swallowed a part of the statement in which the parser stopped, if any. */
  Optional<Problem> causeOf(Mismatch mismatch) {
    Integer after = arrows.floorKey(mismatch.index());
    for (int i = mismatch.index() - 1; after != null && i >= after; i--) {
      if (code.get(i).is(";") || Keywords.startsDeclaration(code.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(after)
        .filter(at -> !code.get(at - 1).is("}") || !mismatch.rule().equals("Declaration"))
        .map(at -> problem(at, Problem.Severity.ERROR));
  }

  private Problem problem(int after, Problem.Severity severity) {
    String ours = code.get(after - 1).is("<") ? "<->" : "->";
    String message =
        "This is no arrow: '--' starts a comment, so the rest of the line is ignored. Write '"
            + ours
            + "'.";
    return new Problem(
        severity,
        Objects.requireNonNull(arrows.get(after)),
        message,
        FixCodes.REPLACE,
        List.of(ours));
  }
}
