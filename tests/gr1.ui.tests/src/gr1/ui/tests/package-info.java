/** Tests of checking and repairing, in a real workbench. */
@NullMarked
package gr1.ui.tests;

import org.jspecify.annotations.NullMarked;
