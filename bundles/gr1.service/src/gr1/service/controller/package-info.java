/** Saving what a controller gives, and the words for when there is none. */
@NullMarked
package gr1.service.controller;

import org.jspecify.annotations.NullMarked;
