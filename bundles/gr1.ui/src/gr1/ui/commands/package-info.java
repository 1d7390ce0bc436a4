/** The commands in the menus: check, convert, and add the nature. */
@NullMarked
package gr1.ui.commands;

import org.jspecify.annotations.NullMarked;
