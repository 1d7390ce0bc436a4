/** The checks that need no unfolding: names, types, and which formulas are in GR(1). */
@NullMarked
package gr1.lang.types;

import org.jspecify.annotations.NullMarked;
