/** Reads RATSY projects, and adds assumptions to them. */
@NullMarked
package gr1.formats.ratsy;

import org.jspecify.annotations.NullMarked;
