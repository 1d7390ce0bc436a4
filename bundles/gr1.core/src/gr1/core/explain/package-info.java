/** Builds the graph of a counterstrategy, and answers questions about its parts. */
@NullMarked
package gr1.core.explain;

import org.jspecify.annotations.NullMarked;
