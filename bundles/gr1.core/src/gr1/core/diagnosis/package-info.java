/** The verdict and its reasons: unrealizable cores, vacuity, well-separation and redundancy. */
@NullMarked
package gr1.core.diagnosis;

import org.jspecify.annotations.NullMarked;
