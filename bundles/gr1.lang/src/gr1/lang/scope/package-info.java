/** Imports, and the declaration that each name stands for. */
@NullMarked
package gr1.lang.scope;

import org.jspecify.annotations.NullMarked;
