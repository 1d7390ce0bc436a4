/** Unfolds a checked model into a specification, tracing all that it generates to the source. */
@NullMarked
package gr1.lang.lower;

import org.jspecify.annotations.NullMarked;
