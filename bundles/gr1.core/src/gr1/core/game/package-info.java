/** The GR(1) game of a specification, and its solver. */
@NullMarked
package gr1.core.game;

import org.jspecify.annotations.NullMarked;
