/** The plug-in's pictures. */
@NullMarked
package gr1.ui.icons;

import org.jspecify.annotations.NullMarked;
