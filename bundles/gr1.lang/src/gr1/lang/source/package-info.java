/** Files as people save them: decoding, lines and columns, and edits that change no other byte. */
@NullMarked
package gr1.lang.source;

import org.jspecify.annotations.NullMarked;
