/** Tests of the Counterstrategy view in a real workbench. */
@NullMarked
package gr1.ui.tests.counterstrategy;

import org.jspecify.annotations.NullMarked;
