/** The grammar, and the setup through which other Xtext and EMF tools use the language. */
@NullMarked
package gr1.lang;

import org.jspecify.annotations.NullMarked;
