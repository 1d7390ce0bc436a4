/** What the readers share: a foreign file's contents, its names and its infix formulas. */
@NullMarked
package gr1.formats.common;

import org.jspecify.annotations.NullMarked;
