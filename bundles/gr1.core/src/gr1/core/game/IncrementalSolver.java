package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.game.SolvedGame.Facts;
import gr1.core.game.SolvedGame.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a whole specification's game from what still holds of an earlier version's. The winning
 * region grows with the assumptions and shrinks with the guarantees. So an easier game is won where
 * the earlier one was, and a harder one is solved from the earlier region down.
 */
public final class IncrementalSolver {
  private IncrementalSolver() {}

  /** How much of the earlier game served. */
  public enum Reuse {
    NOTHING,
    /** Z started from its region. */
    REGION,
    /** Besides, its justice guarantees were known to be met there. */
    GOALS,
    /** It was won, and this one is no harder. */
    VERDICT
  }

  /** A verdict, which lives in the scope that made it. */
  public static final class Decision {
    private final Game game;
    private final Facts facts;
    private final Reuse reuse;

    private Decision(Game game, Facts facts, Reuse reuse) {
      this.game = game;
      this.facts = facts;
      this.reuse = reuse;
    }

    public boolean isRealizable() {
      return facts.realizable();
    }

    /** Justice guarantees with which alone an unrealizable game is still unrealizable. */
    public List<Bdd> starved() {
      return facts.starved();
    }

    public Reuse reuse() {
      return reuse;
    }

    /** What the next version can start from. */
    public SolvedGame export() {
      return new SolvedGame(game.encoding(), facts);
    }
  }

  public static Decision decide(Game game, @Nullable SolvedGame earlier) {
    Rules rules = Rules.of(game.encoding());
    // Loaded on trial first: BDDs that stayed alive to no purpose would spoil the reordering.
    Reuse reuse = game.bdds().scoped(() -> reuse(game, rules, load(game, earlier)));
    Facts old = reuse == Reuse.NOTHING ? null : load(game, earlier);
    if (old == null) {
      return new Decision(
          game, solve(game, rules, game.invariant(), List.of(), List.of()), Reuse.NOTHING);
    } else if (reuse == Reuse.VERDICT) {
      return new Decision(game, old, reuse);
    }
    List<Bdd> goals = game.system().justice();
    Bdd bound = game.invariant().and(old.invariant().imp(old.region()));
    List<Bdd> met =
        goals.stream()
            .filter(goal -> reuse == Reuse.GOALS)
            .filter(goal -> old.rules().guaranteedJustice().stream().anyMatch(goal::sameAs))
            .toList();
    List<Bdd> starved =
        goals.stream().filter(goal -> old.starved().stream().anyMatch(goal::implies)).toList();
    return new Decision(game, solve(game, rules, bound, met, starved), reuse);
  }

  private static @Nullable Facts load(Game game, @Nullable SolvedGame earlier) {
    return earlier == null ? null : earlier.over(game.encoding());
  }

  private static Reuse reuse(Game game, Rules rules, @Nullable Facts old) {
    if (old == null) {
      return Reuse.NOTHING;
    }
    boolean sameMovesServe =
        old.realizable()
            && rules.withGoals(old.rules().guaranteedJustice()).areNoHarderThan(old.rules());
    if (sameMovesServe
        && rules.areNoHarderThan(old.rules())
        && game.lostInputs(old.region()).isFalse()) {
      return Reuse.VERDICT;
    } else if (!old.rules().areNoHarderThan(rules)) {
      return Reuse.NOTHING;
    }
    return sameMovesServe && game.invariant().implies(old.invariant()) ? Reuse.GOALS : Reuse.REGION;
  }

  private static Facts solve(
      Game game, Rules rules, Bdd bound, List<Bdd> met, List<Bdd> starvedBefore) {
    List<Bdd> starved = new ArrayList<>(starvedBefore);
    Bdd region = Solver.untilLost(game, bound, met, Solver.starved(starved));
    boolean realizable = game.lostInputs(region).isFalse();
    return new Facts(rules, realizable, game.invariant(), region, starved);
  }
}
