/** Shows each analysis as problem markers, or as annotations where a file can have no markers. */
@NullMarked
package gr1.ui.markers;

import org.jspecify.annotations.NullMarked;
