/** The engine's facade, which the command line and the workbench both call. */
@NullMarked
package gr1.core;

import org.jspecify.annotations.NullMarked;
