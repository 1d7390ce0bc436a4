/** The counterstrategy as people read it and play against it. */
@NullMarked
package gr1.core.explain;

import org.jspecify.annotations.NullMarked;
