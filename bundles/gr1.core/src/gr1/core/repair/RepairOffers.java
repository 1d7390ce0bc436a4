package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.repair.oracle.Workers;
import gr1.core.repair.ranking.Assessment;
import gr1.core.repair.ranking.Plausibility;
import gr1.core.repair.ranking.Ranking;
import gr1.core.repair.ranking.Weakness;
import gr1.core.repair.shape.ShapePrior;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the solutions of the searches into the ranked repairs on offer. */
final class RepairOffers {
  /** With no repair of at most this many literals on offer, a longer one is cut down. */
  private static final int READABLE = 6;

  /** Blockable solutions abound, and only fill the end of the list. */
  private static final int MOST_BLOCKABLE = 5;

  private static final int MOST_BLOCKABLE_SHAPES = 16;

  /** A blockable shape with less than this share of the best weight would never be shown. */
  private static final double RIVAL = 0.05;

  private final RefinementContext context;
  private final Workers workers;
  private final GameOracle oracle;
  private final Rejections rejections;
  private final ShapePrior prior;
  private final SearchFindings findings;
  private final RepairSimplifier simplifier;
  private final List<Expr> situations;
  private final Map<List<CandidateAssumption>, Assessment> assessed = new LinkedHashMap<>();
  private final Set<List<CandidateAssumption>> seen = new HashSet<>();
  final Ranking ranking;
  private int blockableSimplified;
  private int blockableShapes;
  private int assessments;
  private int ideas;

  RepairOffers(
      RefinementContext context,
      Workers workers,
      GameOracle oracle,
      PairwiseImplication implication,
      Rejections rejections,
      ShapePrior prior,
      SearchFindings findings) {
    this.context = context;
    this.workers = workers;
    this.oracle = oracle;
    this.rejections = rejections;
    this.prior = prior;
    this.findings = findings;
    simplifier = new RepairSimplifier(context, oracle);
    situations = context.possible(prior.situations());
    ranking = new Ranking(context, implication, prior::of);
  }

  /** Offers again what an earlier search found, as far as the user still allows it. */
  void recall(List<RepairMemory.Found> repairs) {
    repairs.forEach(found -> assessed.put(found.assumptions(), found.assessment()));
    repairs.forEach(found -> add(found.assumptions()));
  }

  List<RepairMemory.Found> found() {
    return assessed.entrySet().stream()
        .map(entry -> new RepairMemory.Found(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Whether a blockable solution is likely enough to earn a place. */
  boolean wantsBlockable(List<CandidateAssumption> solution) {
    return blockableShapes < MOST_BLOCKABLE_SHAPES
        && prior.of(solution) * Plausibility.ofBlockable(context)
            >= RIVAL * ranking.bestWeightOfAll();
  }

  /** A solution in the shapes of authors, whose lines stay as they are. */
  void offerShapes(List<CandidateAssumption> solution) {
    blockableShapes += oracle.isBlockable(solution) ? 1 : 0;
    add(simplifier.irredundant(solution));
  }

  /** A consistent solution made of cubes. */
  void offerCubes(List<CandidateAssumption> solution, boolean blockable) {
    if (blockable && blockableSimplified++ >= MOST_BLOCKABLE) {
      return;
    }
    List<CandidateAssumption> repair = simplifier.tidied(solution);
    if (addCubes(repair) && !blockable) {
      addCubes(simplifier.tidied(simplifier.weakened(repair)));
      if (ranking.all().stream()
          .allMatch(
              other ->
                  other.assessment().blockable()
                      || CandidateAssumption.literals(other.assumptions()) > READABLE)) {
        addCubes(simplifier.tidied(simplifier.shortened(repair)));
      }
    }
  }

  private boolean addCubes(List<CandidateAssumption> repair) {
    return !ranking.outdoes(repair) && add(simplifier.withInvariants(repair));
  }

  private boolean add(List<CandidateAssumption> given) {
    List<CandidateAssumption> repair =
        prior.repetition().folded(CandidateAssumption.assumptions(given)).stream()
            .map(CandidateAssumption::of)
            .toList();
    if (!seen.add(repair)
        || !repair.stream().allMatch(context::mayOffer)
        || !oracle.isSufficient(given)
        || !oracle.isSatisfiable(given)
        || rejections.forbid(repair)) {
      return false;
    }
    if (!ranking.addAsWording(repair)) {
      double millis = findings.millis();
      if (ranking.all().isEmpty()) {
        // The assessment takes time, and a repair that was found in time must stand.
        findings.offer(List.of(unassessed(repair, oracle.isBlockable(given), millis)));
      }
      ranking.add(repair, assessed.computeIfAbsent(repair, this::assess), millis);
    }
    publish();
    return true;
  }

  private Assessment assess(List<CandidateAssumption> repair) {
    assessments++;
    return workers.submit(own -> Assessment.of(own, repair, situations)).await();
  }

  private Repair unassessed(List<CandidateAssumption> repair, boolean blockable, double millis) {
    List<Assumption> lines = CandidateAssumption.assumptions(repair);
    double weakness = Weakness.ofMoves(context, repair);
    return new Repair(lines, blockable, null, false, weakness, RepairSentences.of(lines), millis);
  }

  void publish() {
    List<Repair> repairs =
        ranking.places(findings.most()).stream().map(RepairOffers::describe).toList();
    ideas = (int) repairs.stream().filter(r -> r.isSound() && !r.variant()).count();
    findings.offer(repairs);
  }

  private static Repair describe(Ranking.Place place) {
    List<Assumption> lines = CandidateAssumption.assumptions(place.repair().assumptions());
    Assessment assessment = place.repair().assessment();
    return new Repair(
        lines,
        assessment.blockable(),
        assessment.wellSeparated(),
        place.variant(),
        assessment.weakness().share(),
        RepairSentences.of(lines),
        place.repair().millis());
  }

  /** How many different sound repairs are on offer. */
  int ideas() {
    return ideas;
  }

  /** Each costs about as much as a game. */
  int assessments() {
    return assessments;
  }
}
