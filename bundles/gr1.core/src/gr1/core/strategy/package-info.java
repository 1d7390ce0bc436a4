/** How the environment wins: symbolic counterstrategies, their plays, and what they satisfy. */
@NullMarked
package gr1.core.strategy;

import org.jspecify.annotations.NullMarked;
