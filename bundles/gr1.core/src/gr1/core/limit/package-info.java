/** What ends an analysis early: time, memory and the user. */
@NullMarked
package gr1.core.limit;

import org.jspecify.annotations.NullMarked;
