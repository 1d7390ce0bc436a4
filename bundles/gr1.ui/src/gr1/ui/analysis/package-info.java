/** What is known about each specification, and ways to observe it. */
@NullMarked
package gr1.ui.analysis;

import org.jspecify.annotations.NullMarked;
