/** The service in the workbench: its jobs, its files, and ways to observe its results. */
@NullMarked
package gr1.ui.analysis;

import org.jspecify.annotations.NullMarked;
