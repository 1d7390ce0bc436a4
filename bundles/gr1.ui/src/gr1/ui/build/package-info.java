/** Decides when a file is checked: on a build, a save, a change on disk, or when it is opened. */
@NullMarked
package gr1.ui.build;

import org.jspecify.annotations.NullMarked;
