/**
 * Tests of the formats of slugs and RATSY, of conversion, and of writing repairs into every format.
 */
@NullMarked
package gr1.formats.tests;

import org.jspecify.annotations.NullMarked;
