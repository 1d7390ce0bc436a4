/** The editor at the other end: what it can do, and what it is told. */
@NullMarked
package gr1.lsp.client;

import org.jspecify.annotations.NullMarked;
