/** Text to tokens to the EMF model, with syntax errors in the user's terms. */
@NullMarked
package gr1.lang.syntax;

import org.jspecify.annotations.NullMarked;
