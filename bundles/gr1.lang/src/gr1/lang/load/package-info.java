/** The one way from a file of any format to a specification or its errors. */
@NullMarked
package gr1.lang.load;

import org.jspecify.annotations.NullMarked;
