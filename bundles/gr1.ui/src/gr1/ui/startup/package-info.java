/** Lays out the perspective, and opens the launcher's folder. */
@NullMarked
package gr1.ui.startup;

import org.jspecify.annotations.NullMarked;
