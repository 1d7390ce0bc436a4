/** The biases: from a counterstrategy to candidate assumptions that eliminate it. */
@NullMarked
package gr1.core.repair.bias;

import org.jspecify.annotations.NullMarked;
