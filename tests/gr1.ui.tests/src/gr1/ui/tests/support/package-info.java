/** What all workbench tests share. */
@NullMarked
package gr1.ui.tests.support;

import org.jspecify.annotations.NullMarked;
