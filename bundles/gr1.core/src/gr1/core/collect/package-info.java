/** Small algorithms on lists. */
@NullMarked
package gr1.core.collect;

import org.jspecify.annotations.NullMarked;
