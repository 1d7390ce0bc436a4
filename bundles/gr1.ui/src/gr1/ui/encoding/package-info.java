/** Makes Eclipse read and save a file in the encoding that the command line finds in it. */
@NullMarked
package gr1.ui.encoding;

import org.jspecify.annotations.NullMarked;
