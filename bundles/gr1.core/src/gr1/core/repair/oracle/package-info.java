/** Decides what is true of refinements, with as few games as may be and on all cores. */
@NullMarked
package gr1.core.repair.oracle;

import org.jspecify.annotations.NullMarked;
