/** The editor services of the language, in the protocol's terms. */
@NullMarked
package gr1.lsp.language;

import org.jspecify.annotations.NullMarked;
