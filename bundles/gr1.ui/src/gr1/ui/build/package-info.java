/** Starts the service, and tells it of builds, saves, changes on disk and opened editors. */
@NullMarked
package gr1.ui.build;

import org.jspecify.annotations.NullMarked;
