/** Specification files, what is known about each, and the calls into the engine. */
@NullMarked
package gr1.service.analysis;

import org.jspecify.annotations.NullMarked;
