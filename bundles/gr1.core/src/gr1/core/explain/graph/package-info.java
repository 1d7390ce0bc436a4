/** The graph of a counterstrategy as people read it: plain values, with no BDDs. */
@NullMarked
package gr1.core.explain.graph;

import org.jspecify.annotations.NullMarked;
