/** The editor's features, each used in a real workbench. */
@NullMarked
package gr1.ui.tests.editor;

import org.jspecify.annotations.NullMarked;
