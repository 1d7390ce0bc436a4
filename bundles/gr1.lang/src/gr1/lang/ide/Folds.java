package gr1.lang.ide;

import gr1.lang.model.Declaration;
import gr1.lang.model.Import;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Finds what can be folded: declarations, comments and runs of imports, of several lines each. */
final class Folds {
  private Folds() {}

  static List<Range> of(Syntax syntax) {
    LineMap lines = syntax.lines();
    List<Range> parts = new ArrayList<>();
    List<Range> imports = new ArrayList<>();
    for (Declaration declaration : syntax.spec().getDeclarations()) {
      (declaration instanceof Import ? imports : parts).add(Range.of(syntax.span(declaration)));
    }
    parts.addAll(runs(lines, imports));
    List<Range> comments =
        syntax.tokens().stream()
            .filter(token -> token.kind() == Token.Kind.COMMENT)
            .filter(token -> lines.startsLine(token.offset()))
            .map(Range::of)
            .toList();
    parts.addAll(runs(lines, comments));
    List<Range> folds = new ArrayList<>();
    for (Range part : parts) {
      int first = lines.line(part.offset());
      int last = lines.line(part.end());
      if (first < last) {
        int end = last < lines.count() ? lines.start(last + 1) : syntax.text().length();
        folds.add(Range.between(lines.start(first), end));
      }
    }
    folds.sort(Comparator.comparingInt(Range::offset));
    return List.copyOf(folds);
  }

  /** Joins the ranges that are on consecutive lines. */
  private static List<Range> runs(LineMap lines, List<Range> ranges) {
    Deque<Range> runs = new ArrayDeque<>();
    for (Range range : ranges) {
      boolean joins =
          !runs.isEmpty() && lines.line(range.offset()) <= lines.line(runs.getLast().end()) + 1;
      runs.add(joins ? Range.between(runs.removeLast().offset(), range.end()) : range);
    }
    return List.copyOf(runs);
  }
}
