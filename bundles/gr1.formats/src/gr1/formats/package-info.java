/**
 * The formats of slugs and RATSY: reading them, adding assumptions to them, and converting them.
 */
@NullMarked
package gr1.formats;

import org.jspecify.annotations.NullMarked;
