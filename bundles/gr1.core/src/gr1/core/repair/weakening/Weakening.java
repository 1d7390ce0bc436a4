package gr1.core.repair.weakening;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Changes to guarantees with which the edited text has been read and found realizable. Each changed
 * guarantee follows from the original, and none of the changes can be left out.
 *
 * @param relaxations one for each guarantee that changes, in the order of the text
 * @param blockable whether the system can then win just by making an assumption fail
 * @param millis when it was found, from the start of the search
 */
public record Weakening(List<Relaxation> relaxations, boolean blockable, double millis) {
  /** Whether it drops a guarantee, or a conjunct of one. */
  public boolean drops() {
    return has(Relaxation.Kind.PART) || has(Relaxation.Kind.DROP);
  }

  boolean has(Relaxation.Kind kind) {
    return relaxations.stream().anyMatch(each -> each.kind() == kind);
  }

  /** What is given up. */
  public String sentence() {
    return relaxations.stream().map(Relaxation::sentence).collect(Collectors.joining(" "));
  }
}
