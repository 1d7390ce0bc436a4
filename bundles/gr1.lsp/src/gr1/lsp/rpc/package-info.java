/** Messages on a pair of streams, and the order in which the protocol allows them. */
@NullMarked
package gr1.lsp.rpc;

import org.jspecify.annotations.NullMarked;
