package gr1.core.repair.ranking;

import gr1.core.spec.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the repairs that say something new from the variants of those before them. */
final class Ideas {
  /** An idea is shown in weak forms, which are likelier true, and in one that may be exact. */
  private static final int MOST_FORMS = 3;

  /** One demand is shown under this many premises that do not imply each other. */
  private static final int MOST_PREMISES = 3;

  /** A second form of an idea must have this share of the weight of the first. */
  private static final double RIVAL = 0.05;

  /** To come first, a repair with a premise must have this share of the weight of it without. */
  private static final double RIVAL_IF_FIRST = 0.2;

  /** One place in five is kept for another kind of repair, or one about other inputs. */
  private static final int MOST_ALIKE = 4;

  private final HypothesisImplication implication;
  private final List<Hypothesis> byWeight;
  private final List<Hypothesis> shown = new ArrayList<>();
  private final Map<Hypothesis, Integer> forms = new HashMap<>();

  Ideas(HypothesisImplication implication, List<Hypothesis> byWeight) {
    this.implication = implication;
    this.byWeight = byWeight;
  }

  int count() {
    return shown.size();
  }

  Hypothesis first() {
    return shown.get(0);
  }

  boolean mayComeFirst(Hypothesis repair) {
    return !hasNeedlessPremise(repair, RIVAL_IF_FIRST);
  }

  /** Takes the repair, unless it is a variant. */
  boolean add(Hypothesis repair) {
    List<Hypothesis> related =
        shown.stream()
            .filter(idea -> idea.kinds().equals(repair.kinds()))
            .filter(idea -> !Collections.disjoint(idea.inputs(), repair.inputs()))
            .toList();
    List<Hypothesis> comparable =
        related.stream()
            .filter(idea -> implication.holds(idea, repair) || implication.holds(repair, idea))
            .toList();
    boolean variant =
        hasNeedlessPremise(repair, RIVAL)
            || related.stream().filter(idea -> idea.inputs().equals(repair.inputs())).count()
                >= MOST_ALIKE
            || related.stream().filter(idea -> idea.demands().equals(repair.demands())).count()
                >= MOST_PREMISES
            || comparable.stream()
                .anyMatch(
                    idea ->
                        forms.getOrDefault(idea, 1) >= MOST_FORMS
                            || repair.weight() < RIVAL * idea.weight());
    if (!variant) {
      comparable.forEach(idea -> forms.put(idea, forms.getOrDefault(idea, 1) + 1));
      forms.put(repair, 1 + comparable.size());
      shown.add(repair);
    }
    return !variant;
  }

  /**
   * Whether a likelier repair, which is as sound, asks the same under a part of this one's premise.
   * Between some premise and none the author may have chosen either, unless one is far likelier.
   */
  private boolean hasNeedlessPremise(Hypothesis repair, double rival) {
    Set<Expr> premises = repair.premises();
    return byWeight.subList(0, byWeight.indexOf(repair)).stream()
        .filter(other -> other.assessment().isSound() == repair.assessment().isSound())
        .filter(other -> other.assessment().blockable() == repair.assessment().blockable())
        .filter(
            other ->
                other.kinds().equals(repair.kinds()) && other.demands().equals(repair.demands()))
        .anyMatch(
            other ->
                other.premises().size() < premises.size()
                    && premises.containsAll(other.premises())
                    && (!other.premises().isEmpty() || repair.weight() < rival * other.weight()));
  }
}
