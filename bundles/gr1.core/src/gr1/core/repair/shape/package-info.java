/** Biases that propose what authors write, each with a guess at how likely they are to. */
@NullMarked
package gr1.core.repair.shape;

import org.jspecify.annotations.NullMarked;
