/** The editor: the platform's Generic Editor, adapted to the services of gr1.lang.ide. */
@NullMarked
package gr1.ui.editor;

import org.jspecify.annotations.NullMarked;
