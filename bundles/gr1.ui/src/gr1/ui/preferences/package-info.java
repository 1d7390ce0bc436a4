/** The user's settings and their page. */
@NullMarked
package gr1.ui.preferences;

import org.jspecify.annotations.NullMarked;
