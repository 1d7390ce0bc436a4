/** The background jobs that check specifications and search for repairs. */
@NullMarked
package gr1.ui.check;

import org.jspecify.annotations.NullMarked;
