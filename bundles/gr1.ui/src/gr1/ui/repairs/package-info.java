/** Offers repairs, as quick fixes and in the Repairs view, and applies them. */
@NullMarked
package gr1.ui.repairs;

import org.jspecify.annotations.NullMarked;
