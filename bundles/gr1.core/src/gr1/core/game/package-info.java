/** The GR(1) game of a specification: its encoding, the solver, cores and vacuity. */
@NullMarked
package gr1.core.game;

import org.jspecify.annotations.NullMarked;
