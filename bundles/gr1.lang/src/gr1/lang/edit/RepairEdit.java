package gr1.lang.edit;

import gr1.core.spec.Assumption;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import gr1.lang.syntax.Tokenizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a repair's assumptions beside the existing ones, in the style of the file. */
public final class RepairEdit {

  private final Specification specification;
  private final String text;
  private final String code;
  private final LineMap lines;
  private final List<String> assumptions;

  private RepairEdit(Loaded loaded, List<Assumption> assumptions) {
    this.specification = Objects.requireNonNull(loaded.specification());
    this.text = loaded.text();
    this.code = withoutComments(text);
    this.lines = new LineMap("", text);
    this.assumptions = assumptions.stream().map(Assumption::text).toList();
  }

  /** One insertion into the loaded text, which must be free of errors. */
  public static TextEdit of(Loaded loaded, List<Assumption> assumptions) {
    return new RepairEdit(loaded, assumptions).insertion();
  }

  /** The text with spaces in place of its comments, and of the line ends inside them. */
  private static String withoutComments(String text) {
    char[] code = text.toCharArray();
    Tokenizer.tokenize(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .forEach(comment -> Arrays.fill(code, comment.offset(), comment.end(), ' '));
    return new String(code);
  }

  private TextEdit insertion() {
    Comparator<Span> byOffset = Comparator.comparingInt(Span::offset);
    Optional<Span> assumption = spans(Statement.Role.ASSUMPTION).max(byOffset);
    if (assumption.isPresent()) {
      return after(assumption.get());
    }
    return spans(Statement.Role.GUARANTEE).min(byOffset).map(this::before).orElseGet(this::atEnd);
  }

  private Stream<Span> spans(Statement.Role role) {
    return specification.statements(role).stream().map(Statement::span);
  }

  /** A comment at the end of the assumption's last line stays with it. */
  private TextEdit after(Span assumption) {
    int end = assumption.end();
    int next = end;
    while (next < code.length() && !isLineEnd(next) && LineMap.isBlank(code.charAt(next))) {
      next++;
    }
    int at = next == code.length() || isLineEnd(next) ? next : end;
    String separator = lines.lineEnd(lines.line(at)) + lines.indentation(assumption.line());
    return new TextEdit(at, 0, separator + statements(assumption, separator));
  }

  /** The comments above the guarantee stay with it. */
  private TextEdit before(Span guarantee) {
    int line = guarantee.line();
    String lineEnd = lines.lineEnd(line);
    String indentation = lines.indentation(line);
    String statements = statements(guarantee, lineEnd + indentation);
    if (!startsOutsideComment(line) || !holdsNoCode(lines.start(line), guarantee.offset())) {
      return new TextEdit(guarantee.offset(), 0, statements + lineEnd + indentation);
    }
    int first = line;
    for (int above = line - 1; above > 0 && holdsNoCode(above); above--) {
      if (startsOutsideComment(above)) {
        if (text.substring(lines.start(above), lines.end(above)).isBlank()) {
          break;
        }
        first = above;
      }
    }
    return new TextEdit(lines.start(first), 0, indentation + statements + lineEnd + lineEnd);
  }

  private TextEdit atEnd() {
    String lineEnd = lines.lineEnd(lines.count());
    return new TextEdit(text.length(), 0, lineEnd + statements(Span.NONE, lineEnd) + lineEnd);
  }

  private String statements(Span neighbour, String separator) {
    boolean brief =
        Tokenizer.tokenize(text.substring(neighbour.offset())).stream()
            .filter(token -> token.in(Keywords.SIDES))
            .limit(1)
            .anyMatch(side -> side.length() == "asm".length());
    return assumptions.stream()
        .map(assumption -> (brief ? "asm " : "assumption ") + assumption + ";")
        .collect(Collectors.joining(separator));
  }

  private boolean isLineEnd(int offset) {
    return code.charAt(offset) == '\n' || code.charAt(offset) == '\r';
  }

  private boolean startsOutsideComment(int line) {
    return line == 1 || isLineEnd(lines.start(line) - 1);
  }

  private boolean holdsNoCode(int line) {
    return holdsNoCode(lines.start(line), lines.end(line));
  }

  private boolean holdsNoCode(int from, int to) {
    return code.substring(from, to).chars().allMatch(c -> LineMap.isBlank((char) c));
  }
}
