package gr1.lang.ide;

/** A name in the text, in a declaration or in a use. */
public record Occurrence(Range range, Symbol symbol) {}
