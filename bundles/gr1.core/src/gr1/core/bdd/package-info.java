/** Binary decision diagrams on JavaBDD, with node lifetimes, reordering, limits and cancelling. */
@NullMarked
package gr1.core.bdd;

import org.jspecify.annotations.NullMarked;
