/** The verdict and its reasons: unrealizable cores and vacuity. */
@NullMarked
package gr1.core.diagnosis;

import org.jspecify.annotations.NullMarked;
