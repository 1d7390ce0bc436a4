/**
 * Algorithms 1 and 2 of Cavezza, Alrajeh and György, over any assumptions A and counterstrategies
 * C.
 */
@NullMarked
package gr1.core.repair.search;

import org.jspecify.annotations.NullMarked;
