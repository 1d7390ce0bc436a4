package gr1.lang.ide;

import org.jspecify.annotations.Nullable;

/**
 * A way from a name to its declaration, or from an import to its file.
 *
 * @param symbol null for an import
 */
public record Link(Range range, Source source, @Nullable Symbol symbol) {
  /** Where it leads in the present text of its file, which an editor may have changed. */
  public Range targetIn(String text) {
    Range start = new Range(0, 0);
    if (symbol == null) {
      return start;
    } else if (text.equals(source.text())) {
      return symbol.nameRange();
    }
    return SourceIndex.of(source.file(), text).symbols().stream()
        .filter(symbol::isSame)
        .map(Symbol::nameRange)
        .findFirst()
        .orElse(start);
  }
}
