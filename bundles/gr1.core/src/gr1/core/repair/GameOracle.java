package gr1.core.repair;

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
final class GameOracle implements Oracle<CandidateAssumption, StoredCounterstrategy> {
  /** How many counterstrategies, and how many sufficient refinements, screen each new one. */
  private static final int SCREEN = 100;

  /** The witness is null if the refinement is sufficient. */
  private record Decision(@Nullable StoredCounterstrategy witness) {}

  private record Played(Decision decision, boolean blockable) {}

  private record Loaded(Counterstrategy strategy, RetainedBdds vault) {}

  private final RefinementContext arena;
  private final Workers workers;
  private final Implication implication;
  private final RepairOptions options;
  private final Map<Set<CandidateAssumption>, Decision> decided = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Boolean> blockable = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Boolean> consistent = new HashMap<>();
  private final Map<Set<CandidateAssumption>, Workers.Task<Played>> started = new HashMap<>();
  private final Deque<StoredCounterstrategy> witnesses = new ArrayDeque<>();
  private final List<Set<CandidateAssumption>> sufficient = new ArrayList<>();
  private final Map<StoredCounterstrategy, Loaded> loaded = new LinkedHashMap<>(16, 0.75f, true);
  private int games;

  GameOracle(
      RefinementContext arena, Workers workers, Implication implication, RepairOptions options) {
    this.arena = arena;
    this.workers = workers;
    this.implication = implication;
    this.options = options;
  }

  @Override
  public @Nullable StoredCounterstrategy counterstrategy(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    Decision decision = decided.get(key);
    if (decision == null) {
      decision = screen(key);
      Workers.Task<Played> early = started.remove(key);
      if (decision == null) {
        decision = learn(key, (early == null ? play(refinement) : early).await());
      } else if (early != null) {
        early.abandon();
      }
      decided.put(key, decision);
    }
    return decision.witness();
  }

  boolean isSufficient(List<CandidateAssumption> refinement) {
    return counterstrategy(refinement) == null;
  }

  /** Starts the games of the first few refinements that nothing known decides. */
  void prepare(Stream<List<CandidateAssumption>> upcoming, int most) {
    for (Iterator<List<CandidateAssumption>> i = upcoming.iterator();
        started.size() < most && i.hasNext(); ) {
      List<CandidateAssumption> refinement = i.next();
      Set<CandidateAssumption> key = Set.copyOf(refinement);
      if (!decided.containsKey(key) && !started.containsKey(key) && screen(key) == null) {
        started.put(key, play(refinement));
      }
    }
  }

  /** Frees the cores for other work. */
  void abandonPrepared() {
    started.values().forEach(Workers.Task::abandon);
    started.clear();
  }

  private @Nullable Decision screen(Set<CandidateAssumption> refinement) {
    for (StoredCounterstrategy witness : witnesses) {
      if (refinement.stream().allMatch(a -> witness.satisfied.getOrDefault(a, true))
          && refinement.stream().allMatch(a -> satisfies(witness, a))) {
        return new Decision(witness);
      }
    }
    return sufficient.stream().anyMatch(known -> implication.holdsPairwise(refinement, known))
        ? new Decision(null)
        : null;
  }

  private Workers.Task<Played> play(List<CandidateAssumption> given) {
    // The order of the fairness assumptions shapes the counterstrategy, so it is made canonical.
    List<CandidateAssumption> refinement =
        given.stream().sorted(Comparator.comparing(CandidateAssumption::toString)).toList();
    return workers.submit(
        own -> {
          // This game is the cheaper one, and a win in it is a win in the full game.
          if (!refinement.isEmpty()
              && own.isBlockable(CandidateAssumption.assumptions(refinement))) {
            return new Played(new Decision(null), true);
          }
          return new Played(
              new Decision(StoredCounterstrategy.of(own, refinement, options)), false);
        });
  }

  private Decision learn(Set<CandidateAssumption> refinement, Played played) {
    games++;
    StoredCounterstrategy witness = played.decision().witness();
    if (witness == null) {
      blockable.put(refinement, played.blockable());
      if (sufficient.size() < SCREEN) {
        sufficient.add(refinement);
      }
    } else {
      refinement.forEach(assumption -> witness.satisfied.put(assumption, true));
      witnesses.addFirst(witness);
      if (witnesses.size() > SCREEN) {
        witnesses.removeLast();
      }
    }
    return played.decision();
  }

  @Override
  public List<CandidateAssumption> applyBias(StoredCounterstrategy witness) {
    return witness.candidates;
  }

  @Override
  public boolean isSatisfiable(List<CandidateAssumption> refinement) {
    return consistent.computeIfAbsent(
        Set.copyOf(refinement),
        key -> arena.isConsistent(CandidateAssumption.assumptions(refinement)));
  }

  /** For a sufficient refinement. */
  boolean isBlockable(List<CandidateAssumption> refinement) {
    Set<CandidateAssumption> key = Set.copyOf(refinement);
    Boolean known = blockable.get(key);
    if (known == null) {
      known =
          sufficient.stream()
                  .anyMatch(
                      s -> blockable.getOrDefault(s, false) && implication.holdsPairwise(key, s))
              || arena.isBlockable(CandidateAssumption.assumptions(refinement));
      blockable.put(key, known);
    }
    return known;
  }

  @Override
  public boolean satisfies(StoredCounterstrategy witness, CandidateAssumption assumption) {
    return witness.satisfied.computeIfAbsent(
        assumption, key -> StoredCounterstrategy.satisfies(arena, load(witness), assumption));
  }

  private Counterstrategy load(StoredCounterstrategy witness) {
    Loaded entry = loaded.get(witness);
    if (entry == null) {
      if (loaded.size() > 2 * SCREEN) {
        Iterator<Loaded> eldest = loaded.values().iterator();
        eldest.next().vault().close();
        eldest.remove();
      }
      BddManager bdds = arena.bdds();
      RetainedBdds vault = bdds.retained();
      entry =
          new Loaded(
              bdds.scoped(() -> Counterstrategy.load(bdds, witness.diagram).keptIn(vault)), vault);
      loaded.put(witness, entry);
    }
    return entry.strategy();
  }

  int explored() {
    return decided.size();
  }

  int games() {
    return games;
  }
}
