/** From sets of states to short formulas in the user's own names and values, and to plain words. */
@NullMarked
package gr1.core.repair.candidate;

import org.jspecify.annotations.NullMarked;
