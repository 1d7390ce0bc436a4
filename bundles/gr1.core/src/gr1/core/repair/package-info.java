/** Assumptions refinement: the search, its biases, and the ranking of what it finds. */
@NullMarked
package gr1.core.repair;

import org.jspecify.annotations.NullMarked;
