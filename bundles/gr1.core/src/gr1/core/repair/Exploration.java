package gr1.core.repair;

import gr1.core.diagnosis.Cores;
import gr1.core.game.Plays;
import gr1.core.limit.Budget;
import gr1.core.limit.MemoryLimit;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.candidate.Sentences;
import gr1.core.repair.search.RefinementSearch;
import gr1.core.spec.Assumption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Drives Algorithm 2 and the fallback on an unrealizable specification. What it does depends on
 * counts alone, never on the clock, so that a seed repeats its result.
 */
final class Exploration {
  private static final int LOOKAHEAD = 32;

  /** With no repair of at most this many literals on offer, a longer one is cut down. */
  private static final int READABLE = 6;

  /** The games that the search plays before the fallback joins in. */
  private static final int HEAD_START = 4;

  /** What a remembered refinement and its share of the queue take, generously. */
  private static final int BYTES_PER_REFINEMENT = 1200;

  private final RefinementContext arena;
  private final Workers workers;
  private final RepairOptions options;
  private final Budget budget;
  private final MemoryLimit.Share queue;
  private final SearchFindings findings;
  private final GameOracle oracle;
  private final RefinementSearch<CandidateAssumption, StoredCounterstrategy> search;
  private final Ranking ranking;
  private final RepairSimplifier polish;
  private final Set<Set<CandidateAssumption>> solutions = new HashSet<>();
  private final Set<Set<CandidateAssumption>> inconsistent = new HashSet<>();
  private int expanded;
  private int duplicates;
  private int blockablePolished;
  private boolean hopeful;
  private long effortAtFirst = -1;

  Exploration(
      RefinementContext arena,
      Workers workers,
      RepairOptions options,
      Budget budget,
      MemoryLimit.Share queue,
      SearchFindings findings) {
    this.arena = arena;
    this.workers = workers;
    this.options = options;
    this.budget = budget;
    this.queue = queue;
    this.findings = findings;
    Implication implication = new Implication(arena);
    oracle = new GameOracle(arena, workers, implication, options);
    search =
        new RefinementSearch<>(
            oracle,
            options.strategy() != RepairOptions.Strategy.BFS,
            options.strategy() != RepairOptions.Strategy.MINIMAL);
    ranking = new Ranking(implication);
    polish = new RepairSimplifier(oracle);
  }

  void runRaw() {
    while (!search.isExhausted() && (options.max() == 0 || solutions.size() < options.max())) {
      List<CandidateAssumption> solution = step();
      if (solution != null) {
        findings.append(describe(solution));
      }
    }
    findings.exhausted(search.isExhausted());
  }

  void run() {
    Fallback fallback = new Fallback(workers);
    long fallbackDue = HEAD_START;
    while (!(search.isExhausted() && fallback.isOver()) && !hasEnough(fallback)) {
      boolean fallsBack = !fallback.isOver() && (search.isExhausted() || effort() >= fallbackDue);
      if (fallsBack && isHopeless()) {
        return;
      }
      List<CandidateAssumption> solution = fallsBack ? fallback.advance() : step();
      if (fallsBack) {
        fallbackDue = effort() + (ranking.sound() == 0 ? 2 : 6);
      }
      if (solution != null && !ranking.outdoes(solution) && oracle.isSatisfiable(solution)) {
        if (oracle.isBlockable(solution) && isHopeless()) {
          return;
        }
        offer(solution);
      }
    }
    findings.exhausted(search.isExhausted());
  }

  /**
   * Whether no play satisfies the specification, so that a repair could only be blockable. It costs
   * as much as a game, and a repair that is not blockable settles it for nothing.
   */
  private boolean isHopeless() {
    hopeful = hopeful || ranking.sound() > 0 || Plays.exists(arena.game());
    if (!hopeful) {
      oracle.abandonPrepared();
      findings.hopeless();
      findings.conflict(Cores.conflict(arena.encoding()));
    }
    return !hopeful;
  }

  /** In games. A refinement that needs none is about fifty times cheaper. */
  private long effort() {
    return oracle.games() + (search.size() + duplicates / 4L) / 50;
  }

  /**
   * After the first good repair the search goes on for a while, the longer the smaller the game.
   */
  private boolean hasEnough(Fallback fallback) {
    if (options.max() == 0 || ranking.repairs().isEmpty()) {
      return false;
    }
    long patience = Math.max(8, 1500 / (10 + arena.encoding().layout().size()));
    if (ranking.sound() == 0) {
      return fallback.isOver() && effort() > 12 * patience;
    }
    effortAtFirst = effortAtFirst < 0 ? effort() : effortAtFirst;
    long since = effort() - effortAtFirst;
    return since
        > (ranking.sound() >= options.max() ? patience : 2 * patience + 2L * options.max());
  }

  /** One turn of Algorithm 2. Returns its solution, if that is new. */
  private @Nullable List<CandidateAssumption> step() {
    budget.check();
    queue.require((long) search.size() * BYTES_PER_REFINEMENT);
    if (options.threads() > 1) {
      oracle.prepare(search.upcoming(LOOKAHEAD), options.threads());
    }
    RefinementSearch.Turn<CandidateAssumption> turn = search.step();
    boolean isNew = false;
    switch (turn.outcome()) {
      case DUPLICATE -> duplicates++;
      case EXPANDED -> expanded++;
      case INCONSISTENT -> inconsistent.add(Set.copyOf(turn.refinement()));
      case SOLUTION -> isNew = solutions.add(Set.copyOf(turn.refinement()));
    }
    findings.count(
        new Statistics(
            oracle.explored(),
            oracle.games(),
            expanded,
            duplicates,
            inconsistent.size(),
            solutions.size()));
    findings.turn(turn);
    return isNew ? turn.refinement() : null;
  }

  private void offer(List<CandidateAssumption> solution) {
    // Blockable solutions abound, and only fill the end of the list.
    if (oracle.isBlockable(solution) && blockablePolished++ >= Math.max(5, options.max())) {
      return;
    }
    List<CandidateAssumption> repair = tidied(solution);
    if (add(repair) && !oracle.isBlockable(repair)) {
      add(tidied(polish.weakened(repair)));
      if (ranking.repairs().stream().allMatch(r -> r.blockable() || r.literals() > READABLE)) {
        add(tidied(polish.shortened(repair)));
      }
    }
  }

  private List<CandidateAssumption> tidied(List<CandidateAssumption> refinement) {
    return polish.irredundant(polish.merged(polish.irredundant(refinement)));
  }

  private boolean add(List<CandidateAssumption> repair) {
    boolean added =
        !ranking.outdoes(repair)
            && oracle.isSufficient(repair)
            && oracle.isSatisfiable(repair)
            && ranking.add(repair, describe(repair));
    if (added) {
      findings.offer(ranking.repairs());
    }
    return added;
  }

  private Repair describe(List<CandidateAssumption> repair) {
    List<Assumption> assumptions = CandidateAssumption.assumptions(repair);
    return new Repair(
        assumptions,
        oracle.isBlockable(repair),
        Weakness.of(arena, assumptions),
        Sentences.of(assumptions),
        findings.millis());
  }
}
