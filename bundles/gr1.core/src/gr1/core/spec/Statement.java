package gr1.core.spec;

import org.jspecify.annotations.Nullable;

/**
 * Something the user wrote that gives rise to constraints. Cores and warnings name statements.
 *
 * @param name the user's name for it, if any
 * @param text how it reads, on one line, without its keyword, name and semicolon
 */
public record Statement(Role role, @Nullable String name, String text, Span span) {
  /** What a statement is for. Any role may own constraints of the system. */
  public enum Role {
    ASSUMPTION,
    GUARANTEE,
    /** A monitor or a counter. */
    MONITOR,
    /** A past formula, which all its occurrences share. Its constraints fix one bit. */
    PAST
  }

  /** The name, or else the line, for use in a sentence. */
  public String label() {
    return name != null ? name : "line " + span.line();
  }

  /** The statement that this is an instance of: its name has no values of parameters. */
  public Statement asWritten() {
    int values = name == null ? -1 : name.indexOf('{');
    return name == null || values < 0
        ? this
        : new Statement(role, name.substring(0, values), text, span);
  }

  /** Whether it is a guarantee or a monitor: something that the author demands of the system. */
  public boolean bindsSystem() {
    return role == Role.GUARANTEE || role == Role.MONITOR;
  }
}
