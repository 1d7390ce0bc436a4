/** What an editor needs to know about a text, broken or not, free of any UI toolkit. */
@NullMarked
package gr1.lang.ide;

import org.jspecify.annotations.NullMarked;
