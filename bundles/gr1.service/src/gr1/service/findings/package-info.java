/** What an analysis means to the user, in words that every front end shares. */
@NullMarked
package gr1.service.findings;

import org.jspecify.annotations.NullMarked;
