/** The text edits that write a repair into a specification. */
@NullMarked
package gr1.lang.edit;

import org.jspecify.annotations.NullMarked;
