/** Errors and warnings, located in the user's text. */
@NullMarked
package gr1.lang.problem;

import org.jspecify.annotations.NullMarked;
