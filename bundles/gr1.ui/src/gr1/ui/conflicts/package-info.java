/** The Conflicts view. */
@NullMarked
package gr1.ui.conflicts;

import org.jspecify.annotations.NullMarked;
