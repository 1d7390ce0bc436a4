/** Lays out a counterstrategy and writes it as text, DOT, SVG or JSON, without any UI toolkit. */
@NullMarked
package gr1.export.picture;

import org.jspecify.annotations.NullMarked;
