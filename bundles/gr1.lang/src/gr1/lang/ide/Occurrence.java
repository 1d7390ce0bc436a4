package gr1.lang.ide;

/** A name in the text, in a declaration or in a use. */
public record Occurrence(Range range, Symbol symbol) {
  /** Whether it declares the name, given the text in which it stands. */
  public boolean isDeclarationIn(Source source) {
    return symbol.source().file().equals(source.file()) && range.equals(symbol.nameRange());
  }
}
