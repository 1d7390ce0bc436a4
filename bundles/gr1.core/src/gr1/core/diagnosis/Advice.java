package gr1.core.diagnosis;

import gr1.core.spec.Statement;
import java.util.List;

/**
 * Something in a realizable specification that does no harm, but may not be what was meant.
 *
 * @param related for an implied statement, a minimal set that implies it; for an assumption that is
 *     not needed, other such assumptions that cannot all go along with it
 * @param premise the premise that never holds, if it is short enough to quote; otherwise empty
 */
public record Advice(Kind kind, Statement statement, List<Statement> related, String premise) {
  /** What is odd about the statement. */
  public enum Kind {
    /** One of its premises holds on no play that meets the whole specification. */
    IDLE_PREMISE,
    /** The specification is realizable without this assumption. */
    UNNEEDED,
    /** An assumption follows from the other assumptions, a guarantee from all other statements. */
    IMPLIED
  }
}
