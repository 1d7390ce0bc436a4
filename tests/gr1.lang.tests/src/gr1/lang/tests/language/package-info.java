/** Tests of the language, from text to verdict or message. */
@NullMarked
package gr1.lang.tests.language;

import org.jspecify.annotations.NullMarked;
