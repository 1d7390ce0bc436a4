/** Verdicts, repairs and counterstrategies, in the protocol's terms. */
@NullMarked
package gr1.lsp.analysis;

import org.jspecify.annotations.NullMarked;
