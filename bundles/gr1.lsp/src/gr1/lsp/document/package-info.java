/** The open documents, and the protocol's names for files and for places in them. */
@NullMarked
package gr1.lsp.document;

import org.jspecify.annotations.NullMarked;
