/**
 * Controllers: their synthesis from the ranks of the winning region, their circuit, and their runs.
 */
@NullMarked
package gr1.core.strategy.controller;

import org.jspecify.annotations.NullMarked;
