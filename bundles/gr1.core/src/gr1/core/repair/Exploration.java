package gr1.core.repair;

import gr1.core.limit.MemoryLimit;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.repair.oracle.Workers;
import gr1.core.repair.shape.ShapeBias;
import gr1.core.repair.shape.ShapePrior;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the search of the authors' shapes, that of the paper and the fallback their turns, and
 * decides when to stop. What it does depends on counts alone, never on the clock, so that a seed
 * repeats its result.
 */
final class Exploration {
  /** The games that the paper's search plays before the fallback joins in. */
  private static final int HEAD_START = 4;

  /** The games of that search to each round of the fallback, before and after a sound repair. */
  private static final int GAMES_PER_ROUND = 2;

  private static final int GAMES_PER_LATER_ROUND = 4;

  /** The shapes get this many games for each of the paper's, as they find most first repairs. */
  private static final int SHAPE_TURNS = 4;

  /** Patience, in games, is this divided by the bits of a state: some seconds on most files. */
  private static final int PATIENCE_BITS = 1500;

  /** What a game costs whatever its size, counted in bits. */
  private static final int STATE_OVERHEAD = 25;

  private static final int LEAST_PATIENCE = 8;

  /** Times the patience: the most games for the shapes, and for a search with no sound repair. */
  private static final int SHAPE_PATIENCE = 5;

  private static final int UNSOUND_PATIENCE = 12;

  /** A shape this much less likely than the best repair is skipped, once the list is full. */
  private static final double FLOOR = 0.01;

  /** The same while the list has room. */
  private static final double FLOOR_WITH_ROOM = 0.001;

  private final RefinementContext context;
  private final RepairOptions options;
  private final MemoryLimit.Share queue;
  private final SearchFindings findings;
  private final PaperSearch paper;
  private final GameOracle oracle;
  private final ShapePrior prior;
  private final RepairOffers offers;
  private final Fallback fallback;
  private final long patience;
  private @Nullable CountedSearch shapes;
  private long shapeEffort;
  private long fallbackDue = HEAD_START;
  private long effortAtRound;
  private long effortAtFirst = -1;

  Exploration(
      RefinementContext context,
      Workers workers,
      Rejections rejections,
      RepairOptions options,
      MemoryLimit.Share queue,
      SearchFindings findings) {
    this.context = context;
    this.options = options;
    this.queue = queue;
    this.findings = findings;
    PairwiseImplication implication = new PairwiseImplication(context);
    paper = new PaperSearch(context, workers, implication, options, findings);
    paper.oracle.prepare(Stream.of(List.of()), 1);
    oracle = new GameOracle(context, workers, implication, StoredCounterstrategy::of);
    prior = new ShapePrior(context.encoding().specification());
    offers = new RepairOffers(context, workers, oracle, implication, rejections, prior, findings);
    fallback = new Fallback(workers);
    patience =
        Math.max(
            LEAST_PATIENCE, PATIENCE_BITS / (STATE_OVERHEAD + context.encoding().layout().size()));
  }

  void run(RepairMemory memory, Specification specification) {
    RepairMemory.Contents known = memory.recall(specification);
    Runnable remember =
        () ->
            memory.remember(
                new RepairMemory.Contents(
                    specification, paper.oracle.knowledge(), oracle.knowledge(), offers.found()));
    try {
      paper.oracle.recall(known.paper());
      oracle.recall(known.shapes());
      if (findings.provesHopeless(context)) {
        return;
      }
      offers.recall(known.repairs());
      startShapes();
      explore(remember);
    } finally {
      remember.run();
    }
  }

  private void startShapes() {
    StoredCounterstrategy first = Objects.requireNonNull(paper.oracle.counterstrategy(List.of()));
    oracle.remember(first);
    if (options.biases() == RepairOptions.Biases.ALL) {
      Set<Variable> suspects =
          first.candidates().stream()
              .flatMap(candidate -> candidate.variables().all().stream())
              .collect(Collectors.toSet());
      ShapeBias bias =
          new ShapeBias(context, oracle, prior, suspects, this::floor, options.threads());
      shapes =
          new CountedSearch(
              new ShapeOracle(oracle, bias, this::isWanted), options.strategy(), findings);
    }
  }

  private boolean isWanted(List<CandidateAssumption> sufficient) {
    return !oracle.isBlockable(sufficient) || offers.wantsBlockable(sufficient);
  }

  private double floor() {
    double share = offers.ideas() >= options.max() ? FLOOR : FLOOR_WITH_ROOM;
    return options.max() == 0 ? 0 : share * offers.ranking.bestWeight();
  }

  private void explore(Runnable remember) {
    int remembered = 0;
    while (!(options.raw() && findings.isRepairable())) {
      context.bdds().poll();
      if (offers.assessments() > remembered) {
        remembered = offers.assessments();
        remember.run();
      }
      boolean paperGoesOn = !(paper.search.isExhausted() && fallback.isOver()) && !hasEnough();
      CountedSearch shaping = shapes;
      boolean shapesTurn = !paperGoesOn || shapeEffort <= SHAPE_TURNS * paper.effort();
      if (isFallbackUrgent()) {
        stepPaper(true);
      } else if (shaping != null && shapesTurn && shapesGoOn(shaping)) {
        stepShapes(shaping);
      } else if (paperGoesOn) {
        stepPaper(
            !fallback.isOver() && (paper.search.isExhausted() || paper.effort() >= fallbackDue));
      } else {
        offers.publish();
        findings.exhausted(
            paper.search.isExhausted() && (shaping == null || shaping.isExhausted()));
        return;
      }
      queue.require(paper.search.bytes() + (shaping == null ? 0 : shaping.bytes()));
      // The counters of a raw search are the paper's own.
      if (!options.raw()) {
        Statistics counted = paper.statistics();
        findings.count(shaping == null ? counted : counted.plus(shaping.statistics(oracle)));
      }
    }
  }

  private boolean shapesGoOn(CountedSearch search) {
    boolean goesOn =
        (options.max() == 0 || shapeEffort < SHAPE_PATIENCE * patience) && !search.isExhausted();
    if (!goesOn) {
      oracle.abandonPrepared();
    }
    return goesOn;
  }

  private void stepShapes(CountedSearch search) {
    long before = oracle.games() + offers.assessments() + search.effortBesideGames();
    List<CandidateAssumption> solution = search.step();
    if (solution != null) {
      offers.offerShapes(solution);
    }
    shapeEffort += oracle.games() + offers.assessments() + search.effortBesideGames() - before;
  }

  private Fallback.Need need() {
    return offers.ideas() > 0
        ? Fallback.Need.SATISFIED
        : effort() < patience ? Fallback.Need.OPEN : Fallback.Need.OVERDUE;
  }

  /** By then the fallback is the likeliest to find a sound repair, so it gets far more turns. */
  private boolean isFallbackUrgent() {
    return need() == Fallback.Need.OVERDUE
        && !fallback.isOver()
        && effort() >= effortAtRound + GAMES_PER_ROUND;
  }

  private long effort() {
    return shapeEffort + paper.effort();
  }

  private void stepPaper(boolean fallsBack) {
    boolean sound = offers.ideas() > 0;
    List<CandidateAssumption> solution = fallsBack ? fallback.advance(need()) : paper.step();
    if (fallsBack) {
      effortAtRound = effort();
      fallbackDue = paper.effort() + (sound ? GAMES_PER_LATER_ROUND : GAMES_PER_ROUND);
    }
    if (solution != null && !offers.ranking.outdoes(solution)) {
      boolean blockable = paper.oracle.isBlockable(solution);
      if (paper.oracle.isSatisfiable(solution)) {
        oracle.noteSufficient(solution, blockable);
        offers.offerCubes(solution, blockable);
      }
    }
  }

  private boolean hasUnblockable() {
    return offers.ranking.all().stream().anyMatch(each -> !each.assessment().blockable());
  }

  /** After the first sound repair, the paper's search goes on for a while. */
  private boolean hasEnough() {
    if (options.max() == 0) {
      return false;
    } else if (offers.ideas() == 0) {
      // What the user has ruled out may leave nothing to find.
      boolean answered =
          !offers.ranking.all().isEmpty() || !options.steering().equals(Steering.NONE);
      return answered
          && fallback.isOver()
          && paper.effort() > (hasUnblockable() ? 2 : UNSOUND_PATIENCE) * patience;
    }
    effortAtFirst = effortAtFirst < 0 ? paper.effort() : effortAtFirst;
    long since = paper.effort() - effortAtFirst;
    return fallback.hasTriedExactly()
        && since > (offers.ideas() >= options.max() ? patience / 2 : patience + 2L * options.max());
  }
}
