package gr1.core.repair.ranking;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.PairwiseImplication;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Orders the repairs by the chance that they are true.
 *
 * <p>The author left out some assumption that is sufficient, and each repair is a hypothesis on
 * which one, weighted by how like an author's it is. A repair is true if that assumption implies
 * it, so its chance is the weight of the hypotheses that imply it. Each further place goes to the
 * repair that is true in most of the cases where those before it are false.
 */
public final class Ranking {
  /** A repair in its place. A variant says much the same as one before it. */
  public record Place(Hypothesis repair, boolean variant) {}

  /** Each new repair is compared with all that are kept, so their number is bounded. */
  private static final int MOST_KEPT = 200;

  /** Each hypothesis is model checked against each contender. Beyond these, weights are tiny. */
  private static final int MOST_HYPOTHESES = 10;

  private static final int MOST_CONTENDERS = 16;

  /** A hypothesis this much lighter than the heaviest cannot change the order. */
  private static final double NEGLIGIBLE = 0.004;

  /** What it is worth to be the very assumption, on top of being true. */
  private static final double EXACT = 0.5;

  /** The same in the first place, where being true counts most. */
  private static final double EXACT_IF_FIRST = 0.1;

  /** What a repair keeps of its worth if it is not sound. */
  private static final double UNSOUND = 0.5;

  /** What a repair keeps of its worth for each further assumption. */
  private static final double PER_LINE = 0.4;

  /** What a repair keeps of its worth for each literal, so that a premise has to earn its place. */
  private static final double PER_LITERAL = 0.94;

  /** A repair that fits the file badly reads badly, even where it happens to be true. */
  private static final double OWN_PLAUSIBILITY = 0.25;

  /** The weights are rough guesses, and this power evens them out. */
  private static final double EVENING = 0.7;

  /** Below this, a repair leaves so little of the file in force that it is a last resort. */
  private static final double TRIVIALISING = 1e-3;

  /** The weight of all the sufficient assumptions that the search has not thought of. */
  private static final double UNKNOWN = 1e-3;

  /** One of those implies a repair with about its share of the behaviour to this power. */
  private static final double UNKNOWN_STRENGTH = 30;

  private final PairwiseImplication pairwise;
  private final HypothesisImplication implication;
  private final ToDoubleFunction<List<CandidateAssumption>> prior;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  /** The prior says how likely an author is to write a repair, whatever it achieves. */
  public Ranking(
      RefinementContext context,
      PairwiseImplication pairwise,
      ToDoubleFunction<List<CandidateAssumption>> prior) {
    this.pairwise = pairwise;
    this.prior = prior;
    implication = new HypothesisImplication(context, pairwise);
  }

  /** A quick test for assumptions that plainly imply a repair on offer which is no longer. */
  public boolean outdoes(List<CandidateAssumption> assumptions) {
    return hypotheses.stream()
        // A stronger form of a repair that is not well-separated may be so.
        .filter(each -> each.assessment().wellSeparated() || each.assessment().blockable())
        .map(Hypothesis::assumptions)
        .anyMatch(
            other ->
                other.size() <= assumptions.size()
                    && CandidateAssumption.literals(other)
                        <= CandidateAssumption.literals(assumptions)
                    && pairwise.holds(assumptions, other));
  }

  /** Takes assumptions that plainly say the same as a repair on offer as another wording of it. */
  public boolean addAsWording(List<CandidateAssumption> assumptions) {
    Optional<Hypothesis> same =
        hypotheses.stream()
            .filter(each -> pairwise.holds(assumptions, each.assessed()))
            .filter(each -> pairwise.holds(each.assessed(), assumptions))
            .findFirst();
    same.ifPresent(hypothesis -> hypothesis.addWording(assumptions));
    return same.isPresent();
  }

  public void add(List<CandidateAssumption> assumptions, Assessment assessment, double millis) {
    Hypothesis added = new Hypothesis(assumptions, prior, assessment, millis);
    for (Hypothesis other : hypotheses) {
      if (other.assessment().blockable() == assessment.blockable()
          && other.assessment().wellSeparated() == assessment.wellSeparated()
          && other.assessment().weakness().lostStates() == assessment.weakness().lostStates()
          && implication.areEquivalent(added, other)) {
        other.addWording(assumptions);
        implication.forget(added);
        return;
      }
    }
    hypotheses.add(added);
    if (hypotheses.size() > MOST_KEPT) {
      implication.forget(hypotheses.remove(hypotheses.indexOf(byWeight().get(MOST_KEPT))));
    }
  }

  /** The weight of the likeliest hypothesis that is sound, or 0. */
  public double bestWeight() {
    return sound().mapToDouble(Hypothesis::weight).max().orElse(0);
  }

  /** The weight of the likeliest hypothesis of all, or 0. */
  public double bestWeightOfAll() {
    return hypotheses.stream().mapToDouble(Hypothesis::weight).max().orElse(0);
  }

  /** The repairs that are well-separated and not blockable. */
  public Stream<Hypothesis> sound() {
    return hypotheses.stream().filter(each -> each.assessment().isSound());
  }

  public List<Hypothesis> all() {
    return List.copyOf(hypotheses);
  }

  private List<Hypothesis> byWeight() {
    return hypotheses.stream()
        .sorted(Comparator.comparing(Hypothesis::weight, Comparator.reverseOrder()))
        .toList();
  }

  /**
   * The best so many repairs: different sound ideas, then their variants, then the repairs that are
   * not well-separated, and last those that are blockable.
   */
  public List<Place> places(int most) {
    List<Hypothesis> sorted = byWeight();
    List<Hypothesis> open =
        sorted.stream()
            .limit(MOST_HYPOTHESES)
            .filter(each -> each.weight() >= NEGLIGIBLE * sorted.get(0).weight())
            .collect(Collectors.toCollection(ArrayList::new));
    List<Hypothesis> rest = new ArrayList<>(sorted);
    rest.removeIf(each -> isTrivialising(each, sorted));
    Ideas ideas = new Ideas(implication, sorted);
    List<Place> places = new ArrayList<>();
    while (!rest.isEmpty() && ideas.count() < most) {
      boolean first = ideas.count() == 0;
      double unknown =
          places.stream()
              .filter(place -> !place.variant())
              .mapToDouble(place -> 1 - chanceIfUnknown(place.repair()))
              .reduce(evened(UNKNOWN), (a, b) -> a * b);
      Hypothesis best =
          Collections.max(
              contenders(first ? rest.stream().filter(ideas::mayComeFirst).toList() : rest, first),
              Comparator.comparingDouble(each -> worth(each, open, unknown, first)));
      rest.remove(best);
      if (first || !isVerbose(best, ideas.first())) {
        boolean isNew = ideas.add(best);
        places.add(new Place(best, !isNew));
        open.removeIf(hypothesis -> isNew && implication.holds(hypothesis, best));
      }
    }
    return places.stream()
        .sorted(Comparator.comparing(Place::variant))
        .limit(most)
        .sorted(
            Comparator.comparing((Place place) -> place.repair().assessment().blockable())
                .thenComparing(place -> !place.repair().assessment().wellSeparated())
                .thenComparing(Place::variant))
        .toList();
  }

  /**
   * The likeliest repairs, and the weakest. The first place is for a sound one, if there is any.
   */
  private static List<Hypothesis> contenders(List<Hypothesis> byWeight, boolean first) {
    List<Hypothesis> sound = byWeight.stream().filter(each -> each.assessment().isSound()).toList();
    List<Hypothesis> unblockable =
        byWeight.stream().filter(each -> !each.assessment().blockable()).toList();
    List<Hypothesis> eligible =
        !first || unblockable.isEmpty() ? byWeight : sound.isEmpty() ? unblockable : sound;
    Stream<Hypothesis> weakest =
        eligible.stream()
            .sorted(Comparator.comparingDouble(each -> -each.assessment().weakness().share()));
    return Stream.concat(
            eligible.stream().limit(MOST_CONTENDERS), weakest.limit(MOST_CONTENDERS / 2))
        .distinct()
        .toList();
  }

  private double worth(Hypothesis repair, List<Hypothesis> open, double unknown, boolean first) {
    double truth =
        open.stream()
                .filter(hypothesis -> implication.holds(hypothesis, repair))
                .mapToDouble(each -> evened(each.weight()))
                .sum()
            + unknown * chanceIfUnknown(repair);
    // What is true but lets the system off is worth less than its chance of being true.
    return (repair.assessment().isSound() ? 1 : UNSOUND)
        * (truth + (first ? EXACT_IF_FIRST : EXACT) * evened(repair.weight()))
        * Math.pow(repair.assessment().plausibility(), OWN_PLAUSIBILITY)
        * Math.pow(PER_LITERAL, repair.literals())
        * Math.pow(PER_LINE, repair.assumptions().size());
  }

  private static double evened(double weight) {
    return Math.pow(weight, EVENING);
  }

  private static double chanceIfUnknown(Hypothesis repair) {
    return Math.pow(repair.assessment().weakness().share(), UNKNOWN_STRENGTH);
  }

  /** As with "there is never a request", while a far likelier repair is not blockable either. */
  private static boolean isTrivialising(Hypothesis repair, List<Hypothesis> all) {
    return repair.assessment().isSound()
        && repair.assessment().plausibility() < TRIVIALISING
        && all.stream()
            .anyMatch(
                other ->
                    !other.assessment().blockable()
                        && repair.weight() < TRIVIALISING * other.weight());
  }

  /** Nobody takes an unlikely repair that is much longer than a good one, or has more lines. */
  private static boolean isVerbose(Hypothesis repair, Hypothesis first) {
    return (repair.literals() > 2 * first.literals() + 4
            || repair.assumptions().size() > first.assumptions().size())
        && repair.weight() < NEGLIGIBLE * first.weight();
  }
}
