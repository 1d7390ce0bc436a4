/** What every front end needs: open documents, scheduling, findings in words and checked edits. */
@NullMarked
package gr1.service;

import org.jspecify.annotations.NullMarked;
