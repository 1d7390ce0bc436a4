package gr1.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Measures, before the parser runs, how deep it would recurse. */
final class Nesting {
  private Nesting() {}

  /** The first token that lies deeper than {@link Limit#NESTING}. */
  static Optional<Token> firstTooDeep(Code code) {
    Deque<Integer> outer = new ArrayDeque<>();
    int depth = 0;
    int prefixes = 0;
    for (int i = 0; i < code.size(); i++) {
      Token token = code.get(i);
      if (token.in(Keywords.PREFIXES)) {
        prefixes++;
      } else {
        if (token.in(Keywords.OPENERS)) {
          outer.push(depth);
          depth += Math.max(1, prefixes);
        } else if (token.in(Keywords.CLOSERS) && !outer.isEmpty()) {
          depth = outer.pop();
        } else if (token.in(Keywords.QUANTIFIERS)) {
          depth++;
        } else if (token.is(";")) {
          outer.clear();
          depth = 0;
        }
        prefixes = 0;
      }
      if (depth + prefixes > Limit.NESTING.max()) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }
}
