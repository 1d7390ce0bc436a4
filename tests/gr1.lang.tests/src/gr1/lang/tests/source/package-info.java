/** Tests of decoding, editing and writing files. */
@NullMarked
package gr1.lang.tests.source;

import org.jspecify.annotations.NullMarked;
