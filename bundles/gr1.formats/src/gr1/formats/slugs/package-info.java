/** Reads the two formats of slugs, and adds assumptions to them. */
@NullMarked
package gr1.formats.slugs;

import org.jspecify.annotations.NullMarked;
