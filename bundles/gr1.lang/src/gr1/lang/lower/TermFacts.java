package gr1.lang.lower;

import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a term that some constraints forbid, each with the first place where it is written.
 * The rules apply to the text, so a part counts even when simplification removes it.
 *
 * @param system a variable of the system
 * @param nextSystem such a variable under {@code next}
 * @param division a quotient that is not constant
 */
record TermFacts(
    @Nullable EObject next,
    @Nullable Mention system,
    @Nullable Mention nextSystem,
    @Nullable EObject division) {
  static final TermFacts NONE = new TermFacts(null, null, null, null);

  /**
   * A variable, and the text through which it comes in.
   *
   * @param via the same inside the define or predicate that the text names, if it names one
   */
  record Mention(EObject site, String variable, @Nullable Mention via) {
    Mention(EObject site, String variable) {
      this(site, variable, null);
    }

    Mention seenAt(EObject use) {
      return use.equals(site) ? this : new Mention(use, variable, this);
    }
  }

  static TermFacts ofSystem(EObject site, String variable) {
    return new TermFacts(null, new Mention(site, variable), null, null);
  }

  static TermFacts ofDivision(EObject site) {
    return new TermFacts(null, null, null, site);
  }

  TermFacts and(TermFacts other) {
    if (other.equals(NONE) || equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return new TermFacts(
        next != null ? next : other.next,
        system != null ? system : other.system,
        nextSystem != null ? nextSystem : other.nextSystem,
        division != null ? division : other.division);
  }

  TermFacts underNext(EObject site) {
    return new TermFacts(
        site, system, system == null ? null : new Mention(site, system.variable), division);
  }

  /** An index may hold a quotient. */
  TermFacts inIndex() {
    return new TermFacts(next, system, nextSystem, null);
  }

  TermFacts moved(UnaryOperator<EObject> move) {
    return new TermFacts(
        next == null ? null : move.apply(next),
        system == null ? null : new Mention(move.apply(system.site), system.variable),
        nextSystem == null ? null : nextSystem.seenAt(move.apply(nextSystem.site)),
        division == null ? null : move.apply(division));
  }

  void refuseDivision() {
    if (division != null) {
      throw new Refusal(division, IntegerTerms.DIVISION);
    }
  }

  void refuseNext(String message) {
    if (next != null) {
      throw new Refusal(next, message);
    }
  }
}
