/** Turns a specification into Boolean circuits, and writes those as slugsin. */
@NullMarked
package gr1.formats.bits;

import org.jspecify.annotations.NullMarked;
