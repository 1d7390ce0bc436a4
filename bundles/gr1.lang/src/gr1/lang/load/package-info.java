/** The one way from a text to a specification or its errors. */
@NullMarked
package gr1.lang.load;

import org.jspecify.annotations.NullMarked;
