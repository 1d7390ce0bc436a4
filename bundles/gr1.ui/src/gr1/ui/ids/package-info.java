/** The names under which the plug-in's parts are registered. */
@NullMarked
package gr1.ui.ids;

import org.jspecify.annotations.NullMarked;
