/** The view that shows how the environment wins, and lets the user play against it. */
@NullMarked
package gr1.ui.counterstrategy;

import org.jspecify.annotations.NullMarked;
