/** The language as other Xtext and EMF tools see it. */
@NullMarked
package gr1.lang.tests.resource;

import org.jspecify.annotations.NullMarked;
