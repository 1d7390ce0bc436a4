/** The steps of a run as text, CSV or VCD. */
@NullMarked
package gr1.export.trace;

import org.jspecify.annotations.NullMarked;
