/** The measurements behind docs/performance.md and docs/repair.md. */
@NullMarked
package gr1.benchmark;

import org.jspecify.annotations.NullMarked;
