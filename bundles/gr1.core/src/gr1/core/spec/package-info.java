/**
 * Immutable GR(1) specifications: variables, expressions and constraints, each traced to its
 * source.
 */
@NullMarked
package gr1.core.spec;

import org.jspecify.annotations.NullMarked;
