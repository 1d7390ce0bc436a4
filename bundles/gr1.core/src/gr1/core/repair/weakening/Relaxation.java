package gr1.core.repair.weakening;

import gr1.core.spec.Statement;
import java.util.List;

/**
 * A change to the text of one guarantee, which is meant to make it ask for less.
 *
 * @param guarantee a monitor only where the monitors are unrealizable with no guarantee at all
 * @param edits in the order of the text
 * @param gist the change in a few words, as in "only if ready"
 * @param sentence what is given up
 */
public record Relaxation(
    Statement guarantee, Kind kind, List<Edit> edits, String gist, String sentence) {
  /** The ways to ask for less. */
  public enum Kind {
    /** A further premise. */
    PREMISE,
    /** A wider bound. */
    BOUND,
    /** One direction of an equivalence. */
    DIRECTION,
    /** One more step of time. */
    DELAY,
    /** Sooner or later, in place of at once. */
    RESPONSE,
    /** Again and again, in place of always. */
    RECURRENCE,
    /** One of its conjuncts goes. */
    PART,
    /** All of it goes. */
    DROP
  }

  /** Other text in place of a stretch of the file. */
  public record Edit(int offset, int length, String text) {}

  /** With a warning that it may come to a drop. */
  Relaxation avoidable() {
    return new Relaxation(
        guarantee, kind, edits, gist, sentence + "  The system can then steer clear of the rest.");
  }

  /** How a sentence about a guarantee begins. */
  public static String subject(Statement guarantee) {
    return (guarantee.role() == Statement.Role.MONITOR ? "The monitor " : "The guarantee ")
        + (guarantee.name() == null ? "on " : "")
        + guarantee.label();
  }

  /** The edits take the guarantee out of the file. */
  public static Relaxation drop(Statement guarantee, List<Edit> edits) {
    return new Relaxation(
        guarantee,
        Kind.DROP,
        edits,
        "drop",
        subject(guarantee)
            + (guarantee.role() == Statement.Role.MONITOR
                ? " loses its formulas, so the system sets it freely."
                : " is given up altogether."));
  }
}
