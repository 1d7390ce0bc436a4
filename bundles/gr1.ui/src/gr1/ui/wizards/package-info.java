/** Wizards for a project, a specification and the examples. */
@NullMarked
package gr1.ui.wizards;

import org.jspecify.annotations.NullMarked;
