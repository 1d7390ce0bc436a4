/** The language server: an adapter from the Language Server Protocol 3.17 to the service. */
@NullMarked
package gr1.lsp;

import org.jspecify.annotations.NullMarked;
