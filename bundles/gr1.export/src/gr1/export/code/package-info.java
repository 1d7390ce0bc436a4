/** A controller's circuit as source code, or as a netlist. */
@NullMarked
package gr1.export.code;

import org.jspecify.annotations.NullMarked;
