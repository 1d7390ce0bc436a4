package gr1.core.diagnosis;

import gr1.core.spec.Statement;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A bad reason for being realizable.
 *
 * @param assumptions a locally minimal set that is at fault
 */
public record Vacuity(Kind kind, List<Statement> assumptions) {
  /** The bad reasons. */
  public enum Kind {
    /** No infinite play meets the assumptions. */
    INCONSISTENT,
    /** A monitor or counter, which is then what is at fault, runs out of moves on every play. */
    NO_INFINITE_PLAY,
    /** The system can win by making the environment break them. */
    BLOCKABLE
  }

  /** The warning to show at each of the assumptions. */
  public String message() {
    String subject = assumptions.size() == 1 ? "this assumption" : "the assumptions " + labels();
    return switch (kind) {
      case INCONSISTENT -> "Realizable only because no environment can meet " + subject + ".";
      case NO_INFINITE_PLAY ->
          "Realizable only because no play goes on for ever: %s %s no infinite play, and the assumptions run out first."
              .formatted(
                  assumptions.stream().map(Statement::label).collect(Collectors.joining(" and ")),
                  assumptions.size() == 1 ? "leaves" : "leave");
      case BLOCKABLE ->
          "The system can win by making the environment break "
              + subject
              + ", and is then excused from its guarantees.";
    };
  }

  private String labels() {
    return assumptions.stream().map(Statement::label).collect(Collectors.joining(", ", "(", ")"));
  }
}
