/** What the Counterstrategy and Controller views share: the widgets of a play, jobs and exports. */
@NullMarked
package gr1.ui.play;

import org.jspecify.annotations.NullMarked;
