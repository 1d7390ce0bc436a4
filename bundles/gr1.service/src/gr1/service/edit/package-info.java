/** Changes to a text: offered, previewed, and proven before they are applied. */
@NullMarked
package gr1.service.edit;

import org.jspecify.annotations.NullMarked;
