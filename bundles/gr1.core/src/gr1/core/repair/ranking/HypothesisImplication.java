package gr1.core.repair.ranking;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.AllowedPlays;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.spec.Constraint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Implication between repairs, given the rest of the specification. Answers are remembered. */
final class HypothesisImplication {
  private record Question(Hypothesis given, CandidateAssumption implied) {}

  private final RefinementContext context;
  private final BddManager bdds;
  private final PairwiseImplication pairwise;
  private final Map<Question, Boolean> known = new HashMap<>();
  private final Map<Hypothesis, RetainedBdds> retained = new HashMap<>();
  private final Map<Hypothesis, Bdd> reachable = new HashMap<>();

  HypothesisImplication(RefinementContext context, PairwiseImplication pairwise) {
    this.context = context;
    this.bdds = context.bdds();
    this.pairwise = pairwise;
  }

  boolean holds(Hypothesis stronger, Hypothesis weaker) {
    return stronger.equals(weaker)
        || (holds(stronger, weaker, false) && holds(stronger, weaker, true));
  }

  boolean areEquivalent(Hypothesis first, Hypothesis second) {
    // The tests of safety are the cheap ones, and most pairs fail them.
    return Stream.of(false, true)
        .allMatch(fairness -> holds(first, second, fairness) && holds(second, first, fairness));
  }

  private boolean holds(Hypothesis stronger, Hypothesis weaker, boolean fairness) {
    List<CandidateAssumption> implied =
        weaker.assessed().stream()
            .filter(each -> (each.kind() == Constraint.Kind.JUSTICE) == fairness)
            .toList();
    // A model check of fairness costs a game, which the order of the last resorts is not worth.
    return (fairness && weaker.assessment().blockable())
        ? pairwise.holds(stronger.assessed(), implied)
        : implied.stream().allMatch(each -> holds(stronger, each));
  }

  private boolean holds(Hypothesis given, CandidateAssumption implied) {
    return known.computeIfAbsent(
        new Question(given, implied),
        question ->
            pairwise.holds(given.assessed(), List.of(implied))
                || bdds.scoped(
                    () ->
                        new AllowedPlays(context, given.assessed(), reachable(given))
                            .meet(implied)));
  }

  private Bdd reachable(Hypothesis hypothesis) {
    return reachable.computeIfAbsent(
        hypothesis,
        key ->
            retained
                .computeIfAbsent(key, unused -> bdds.retained())
                .keep(bdds.load(key.assessment().reachable()).get(0)));
  }

  void forget(Hypothesis hypothesis) {
    Optional.ofNullable(retained.remove(hypothesis)).ifPresent(RetainedBdds::close);
    reachable.remove(hypothesis);
    known.keySet().removeIf(question -> question.given().equals(hypothesis));
  }
}
