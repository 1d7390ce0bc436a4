/** The counterstrategy as people read it and play against it. */
@NullMarked
package gr1.core.graph;

import org.jspecify.annotations.NullMarked;
