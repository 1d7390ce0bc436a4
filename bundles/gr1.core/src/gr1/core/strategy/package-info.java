/** Symbolic strategies, what their plays satisfy, and the simulator that runs them. */
@NullMarked
package gr1.core.strategy;

import org.jspecify.annotations.NullMarked;
