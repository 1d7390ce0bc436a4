/** The command line: its flags, exit statuses and JSON are a public promise. */
@NullMarked
package gr1.cli;

import org.jspecify.annotations.NullMarked;
