/** Which repairs are likeliest to be true of the author's environment, and which are variants. */
@NullMarked
package gr1.core.repair.ranking;

import org.jspecify.annotations.NullMarked;
