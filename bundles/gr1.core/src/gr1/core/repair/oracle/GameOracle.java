package gr1.core.repair.oracle;

import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.search.Oracle;
import gr1.core.strategy.Counterstrategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides refinements, with a game only where nothing known decides them: a refinement that a known
 * counterstrategy satisfies is insufficient, and one that implies a sufficient one is sufficient.
 *
 * <p>Games may start early on other cores, but their results enter in the order of asking. So the
 * search takes the same course on any number of cores.
 */
public final class GameOracle implements Oracle<CandidateAssumption, StoredCounterstrategy> {
  /**
   * How many counterstrategies, and how many sufficient refinements, screen each new one. A hundred
   * model checks cost about as much as the game that they may save.
   */
  private static final int SCREEN = 100;

  /** Far more than a search looks ahead. */
  private static final int MOST_LOOKED_AT = 1000;

  /** Solves a refined game, on any thread. */
  public interface Solving {
    /** Null if the game is realizable. */
    @Nullable StoredCounterstrategy solve(
        RefinementContext context, List<CandidateAssumption> refinement);
  }

  /**
   * What an oracle has learnt, for another on the same specification.
   *
   * @param blockable for each sufficient refinement, whether it is blockable
   */
  public record Knowledge(
      List<StoredCounterstrategy> counterstrategies,
      Map<Set<CandidateAssumption>, Boolean> blockable) {
    public static final Knowledge NONE = new Knowledge(List.of(), Map.of());
  }

  /** The counterstrategy is null if the refinement is sufficient. */
  private record Decision(@Nullable StoredCounterstrategy counterstrategy) {}

  private record Played(Decision decision, boolean blockable) {}

  private record Loaded(Counterstrategy strategy, RetainedBdds retained) {}

  private final RefinementContext context;
  private final Workers workers;
  private final PairwiseImplication implication;
  private final Solving solving;
  private final Map<Set<CandidateAssumption>, Decision> decided = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Boolean> blockable = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Boolean> consistent = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Workers.Task<Played>> started = new HashMap<>();

  /** Upcoming refinements that were screened out. Each turn looks at most of them again. */
  private final Set<List<CandidateAssumption>> needNoGame = new HashSet<>();

  private final Deque<StoredCounterstrategy> latest = new ArrayDeque<>();
  private final List<Set<CandidateAssumption>> sufficient = new ArrayList<>();
  private final Map<StoredCounterstrategy, Loaded> loaded = new LinkedHashMap<>(16, 0.75f, true);
  private int games;

  public GameOracle(
      RefinementContext context,
      Workers workers,
      PairwiseImplication implication,
      Solving solving) {
    this.context = context;
    this.workers = workers;
    this.implication = implication;
    this.solving = solving;
  }

  public Knowledge knowledge() {
    return new Knowledge(List.copyOf(latest), Map.copyOf(blockable));
  }

  public void recall(Knowledge knowledge) {
    latest.addAll(knowledge.counterstrategies());
    blockable.putAll(knowledge.blockable());
  }

  @Override
  public @Nullable StoredCounterstrategy counterstrategy(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    Decision decision = decided.get(key);
    if (decision == null) {
      decision = screen(key);
      if (decision == null) {
        Workers.Task<Played> early = started.remove(key);
        decision = learn(key, (early == null ? play(refinement) : early).await());
      }
      abandon(key);
      decided.put(key, decision);
    }
    return decision.counterstrategy();
  }

  public boolean isSufficient(List<CandidateAssumption> refinement) {
    return counterstrategy(refinement) == null;
  }

  /** Whether a known counterstrategy shows, with no game, that the refinement is insufficient. */
  public boolean isRefuted(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    boolean refuted = refuting(key) != null;
    if (refuted) {
      abandon(key);
    }
    return refuted;
  }

  /** The latest few counterstrategies that satisfy the refinement. */
  public List<Counterstrategy> knownAgainst(List<CandidateAssumption> refinement, int most) {
    return latest.stream()
        .filter(stored -> refinement.stream().allMatch(each -> satisfies(stored, each)))
        .limit(most)
        .map(this::load)
        .toList();
  }

  /** Starts the games of the first few refinements that nothing known decides. */
  public void prepare(Stream<List<CandidateAssumption>> upcoming, int most) {
    for (Iterator<List<CandidateAssumption>> i = upcoming.iterator();
        started.size() < most && i.hasNext(); ) {
      List<CandidateAssumption> refinement = i.next();
      if (!needNoGame.contains(refinement)) {
        prepare(refinement);
      }
    }
  }

  private void prepare(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    if (started.containsKey(key)) {
      return;
    }
    if (decided.containsKey(key) || screen(key) != null) {
      if (needNoGame.size() >= MOST_LOOKED_AT) {
        needNoGame.clear();
      }
      needNoGame.add(refinement);
    } else {
      started.put(key, play(refinement));
    }
  }

  /** Frees the cores for other work. */
  public void abandonPrepared() {
    started.values().forEach(Workers.Task::abandon);
    started.clear();
  }

  private void abandon(Set<CandidateAssumption> refinement) {
    Workers.Task<Played> early = started.remove(refinement);
    if (early != null) {
      early.abandon();
    }
  }

  private @Nullable Decision screen(Set<CandidateAssumption> refinement) {
    StoredCounterstrategy refuting =
        blockable.containsKey(refinement) ? null : refuting(refinement);
    boolean known =
        refuting != null
            || blockable.containsKey(refinement)
            || sufficient.stream().anyMatch(weaker -> implication.holds(refinement, weaker));
    return known ? new Decision(refuting) : null;
  }

  private @Nullable StoredCounterstrategy refuting(Set<CandidateAssumption> refinement) {
    for (StoredCounterstrategy stored : latest) {
      if (refinement.stream().allMatch(each -> stored.satisfied.getOrDefault(each, true))
          && refinement.stream().allMatch(each -> satisfies(stored, each))) {
        return stored;
      }
    }
    return null;
  }

  private Workers.Task<Played> play(List<CandidateAssumption> given) {
    // The order of the fairness assumptions shapes the counterstrategy, so it is made canonical.
    List<CandidateAssumption> refinement =
        given.stream().sorted(Comparator.comparing(CandidateAssumption::toString)).toList();
    return workers.submit(
        own -> {
          // This game is the cheaper one, and a win in it is a win in the full game.
          if (!refinement.isEmpty() && own.isBlockable(refinement)) {
            return new Played(new Decision(null), true);
          }
          return new Played(new Decision(solving.solve(own, refinement)), false);
        });
  }

  private Decision learn(Set<CandidateAssumption> refinement, Played played) {
    games++;
    StoredCounterstrategy found = played.decision().counterstrategy();
    if (found == null) {
      blockable.put(refinement, played.blockable());
      if (sufficient.size() < SCREEN) {
        sufficient.add(refinement);
      }
    } else {
      refinement.forEach(assumption -> found.satisfied.put(assumption, true));
      remember(found);
    }
    return played.decision();
  }

  /** Takes the word of another oracle. */
  public void noteSufficient(List<CandidateAssumption> refinement, boolean isBlockable) {
    blockable.put(Set.copyOf(refinement), isBlockable);
  }

  /** Screens with this counterstrategy from now on. */
  public void remember(StoredCounterstrategy counterstrategy) {
    latest.addFirst(counterstrategy);
    if (latest.size() > SCREEN) {
      latest.removeLast();
    }
  }

  @Override
  public List<CandidateAssumption> applyBias(
      List<CandidateAssumption> refinement, StoredCounterstrategy counterstrategy) {
    return counterstrategy.candidates().stream().filter(context::mayOffer).toList();
  }

  @Override
  public boolean isSatisfiable(List<CandidateAssumption> refinement) {
    // A sufficient refinement that no play meets would be blockable.
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    return !blockable.getOrDefault(key, true)
        || consistent.computeIfAbsent(key, unknown -> context.isConsistent(refinement));
  }

  /** For a sufficient refinement. */
  public boolean isBlockable(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    Boolean known = blockable.get(key);
    if (known == null) {
      known =
          sufficient.stream()
                  .anyMatch(s -> blockable.getOrDefault(s, false) && implication.holds(key, s))
              || context.isBlockable(refinement);
      blockable.put(key, known);
    }
    return known;
  }

  @Override
  public boolean satisfies(StoredCounterstrategy counterstrategy, CandidateAssumption assumption) {
    Boolean known = counterstrategy.satisfied.get(assumption);
    if (known == null) {
      known = StoredCounterstrategy.satisfies(context, load(counterstrategy), assumption);
      counterstrategy.satisfied.put(assumption, known);
    }
    return known;
  }

  private Counterstrategy load(StoredCounterstrategy stored) {
    Loaded entry = loaded.get(stored);
    if (entry == null) {
      if (loaded.size() > 2 * SCREEN) {
        Iterator<Loaded> eldest = loaded.values().iterator();
        eldest.next().retained().close();
        eldest.remove();
      }
      BddManager bdds = context.bdds();
      RetainedBdds retained = bdds.retained();
      entry =
          new Loaded(
              bdds.scoped(() -> Counterstrategy.load(bdds, stored.diagram).keptIn(retained)),
              retained);
      loaded.put(stored, entry);
    }
    return entry.strategy();
  }

  public int explored() {
    return decided.size();
  }

  public int games() {
    return games;
  }
}
