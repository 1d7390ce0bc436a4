/** Changes to guarantees that make a specification realizable. */
@NullMarked
package gr1.core.repair.weakening;

import org.jspecify.annotations.NullMarked;
