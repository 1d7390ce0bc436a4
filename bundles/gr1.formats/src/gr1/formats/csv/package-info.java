/** The inputs of a controller's run, from a table as people and spreadsheets save it. */
@NullMarked
package gr1.formats.csv;

import org.jspecify.annotations.NullMarked;
