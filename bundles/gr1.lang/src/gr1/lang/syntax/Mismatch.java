package gr1.lang.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Where the parser could not go on.
 *
 * @param index of the token that does not fit
 * @param expected the grammar's one choice there, as the parser names it, if there was only one
 * @param rule the name of the grammar rule that failed
 */
record Mismatch(int index, @Nullable String expected, String rule) {}
