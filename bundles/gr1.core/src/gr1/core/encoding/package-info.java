/** Variables as bits, the order of the bits, and expressions as functions of them. */
@NullMarked
package gr1.core.encoding;

import org.jspecify.annotations.NullMarked;
