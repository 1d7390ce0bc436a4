package gr1.lang.ide;

import gr1.lang.source.LineMap;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comment that belongs to a declaration: the lines right above it, and the end of its line. */
final class DocComment {
  private DocComment() {}

  /** Without the comment's own marks, and otherwise as it was written. */
  static String of(Syntax syntax, Range declaration) {
    List<Token> comments = new ArrayList<>(above(syntax, declaration));
    beside(syntax, declaration).ifPresent(comments::add);
    return comments.stream().flatMap(DocComment::lines).collect(Collectors.joining("\n")).strip();
  }

  private static List<Token> above(Syntax syntax, Range declaration) {
    List<Token> tokens = syntax.tokens();
    LineMap lines = syntax.lines();
    int first = Token.from(tokens, declaration.offset());
    if (first > 0 && tokens.get(first - 1).is("define")) {
      first--;
    }
    int from = first;
    while (from > 0 && from < tokens.size()) {
      Token before = tokens.get(from - 1);
      if (before.kind() != Token.Kind.COMMENT
          || !lines.startsLine(before.offset())
          || lines.line(before.end()) < lines.line(tokens.get(from).offset()) - 1) {
        break;
      }
      from--;
    }
    return tokens.subList(from, first);
  }

  static Optional<Token> beside(Syntax syntax, Range declaration) {
    List<Token> tokens = syntax.tokens();
    int next = Token.from(tokens, declaration.end());
    if (next < tokens.size() && tokens.get(next).is(",")) {
      next++;
    }
    int line = syntax.lines().line(declaration.end());
    return Optional.ofNullable(next < tokens.size() ? tokens.get(next) : null)
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .filter(token -> syntax.lines().line(token.offset()) == line);
  }

  private static Stream<String> lines(Token comment) {
    String text = comment.text();
    if (!text.startsWith("/*")) {
      return Stream.of(text.replaceFirst("^(/{2,}|-{2,})", "").strip());
    }
    return text.substring(2, text.length() - 2)
        .lines()
        .map(line -> line.strip().replaceFirst("^\\*+", "").strip());
  }
}
