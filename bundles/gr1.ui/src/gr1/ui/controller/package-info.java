/** The Controller view. */
@NullMarked
package gr1.ui.controller;

import org.jspecify.annotations.NullMarked;
