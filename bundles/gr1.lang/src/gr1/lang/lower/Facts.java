package gr1.lang.lower;

import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What a term holds that not every constraint may, each with the first place that shows it. The
 * rules go by the text, so a fact outlives the simplification that drops its cause.
 *
 * @param system a variable of the system
 * @param nextSystem such a variable under {@code next}
 * @param division a quotient that is not constant
 */
record Facts(
    @Nullable EObject next,
    @Nullable Mention system,
    @Nullable Mention nextSystem,
    @Nullable EObject division) {
  static final Facts NONE = new Facts(null, null, null, null);

  /** A variable, and the text through which it comes in. */
  record Mention(EObject site, String variable) {}

  static Facts ofSystem(EObject site, String variable) {
    return new Facts(null, new Mention(site, variable), null, null);
  }

  static Facts ofDivision(EObject site) {
    return new Facts(null, null, null, site);
  }

  Facts and(Facts other) {
    if (other.equals(NONE) || equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return new Facts(
        next != null ? next : other.next,
        system != null ? system : other.system,
        nextSystem != null ? nextSystem : other.nextSystem,
        division != null ? division : other.division);
  }

  Facts underNext(EObject site) {
    return new Facts(
        site, system, system == null ? null : new Mention(site, system.variable), division);
  }

  /** A quotient is at home in an index. */
  Facts inIndex() {
    return new Facts(next, system, nextSystem, null);
  }

  Facts moved(UnaryOperator<EObject> move) {
    return new Facts(
        next == null ? null : move.apply(next),
        system == null ? null : new Mention(move.apply(system.site), system.variable),
        nextSystem == null ? null : new Mention(move.apply(nextSystem.site), nextSystem.variable),
        division == null ? null : move.apply(division));
  }

  void refuseDivision() {
    if (division != null) {
      throw new Refusal(division, Arithmetic.DIVISION);
    }
  }

  void refuseNext(String message) {
    if (next != null) {
      throw new Refusal(next, message);
    }
  }
}
