package gr1.core.spec;

import org.jspecify.annotations.Nullable;

/**
 * A scalar variable; an array has one for each cell. The engine keeps it within its domain.
 *
 * @param name unique in the specification. Unless the variable is hidden, this is also the text
 *     that reads it in the user's file: {@code level}, {@code request[2]}, {@code PREV(p & q)}
 */
public record Variable(String name, Player owner, Domain domain, Origin origin, Span span) {
  /** Where a variable comes from, which decides whether a repair may mention it. */
  public enum Origin {
    /** Declared as env, sys or aux. */
    DECLARED,
    /** A monitor or a counter. */
    MONITOR,
    /** The bit behind a past formula, which is its name. */
    PAST,
    /** The state of a pattern, a response or a trigger. No text reads it. */
    HIDDEN
  }

  public boolean isInput() {
    return owner == Player.ENVIRONMENT;
  }

  public boolean isHidden() {
    return origin == Origin.HIDDEN;
  }

  // Variables key many maps, and the name alone tells them apart.
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Variable that
            && name.equals(that.name)
            && owner == that.owner
            && domain.equals(that.domain));
  }
}
