package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.CounterstrategyAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fallback: a repair built from the regions of the game, one assumption a round, without
 * backtracking. The <em>hopeful</em> states are those from which the system wins, or both players
 * together can satisfy everything. A round forbids a move by which the counterstrategy forces the
 * play out of them. If it never does, the round asks for a move that brings the starved guarantee
 * nearer. Each cube is grown against the reachable, legal moves only, which keeps it short.
 */
final class RegionGuidedRepair {

  /** Each move that a round tries costs two games, and later ones seldom serve. */
  private static final int ATTEMPTS = 4;

  /** How readily a round forbids more than it must, for a shorter formula. */
  enum Style {
    EXACT,
    BOLD,
    /** As bold, but it takes a step that is not well-separated only as its last resort. */
    WELL_SEPARATED
  }

  /** The assumptions so far. If they are not sufficient and it is over, it has failed. */
  record Progress(List<CandidateAssumption> assumptions, boolean sufficient, boolean over) {}

  private final RefinementContext context;
  private final Encoding encoding;
  private final BddManager bdds;
  private final Primes primes;
  private final Style style;
  private final Game game;
  private final CounterstrategyAnalysis analysis;
  private final Bdd cooperative;
  private final Bdd hopeful;
  private final Bdd visited;

  /** The first candidate that only failed for being blockable: the round's last resort. */
  private @Nullable CandidateAssumption blockable;

  private RegionGuidedRepair(
      RefinementContext context, Style style, Game game, CounterstrategyAnalysis analysis) {
    this.context = context;
    this.encoding = context.encoding();
    this.bdds = context.bdds();
    this.primes = new Primes(encoding);
    this.style = style;
    this.game = game;
    this.analysis = analysis;
    cooperative = Plays.cooperative(game, context.cooperative());
    hopeful = cooperative.or(Solver.winningRegion(game.blocking()));
    visited = Plays.reachable(game, Plays.image(game), cooperative);
  }

  static Progress round(RefinementContext context, List<CandidateAssumption> assumed, Style style) {
    Game game = context.refined(assumed);
    CounterstrategyAnalysis analysis = CounterstrategyAnalysis.of(game);
    if (analysis == null) {
      return new Progress(assumed, true, true);
    }
    CandidateAssumption added = new RegionGuidedRepair(context, style, game, analysis).next();
    return added == null
        ? new Progress(assumed, false, true)
        : new Progress(Lists.concat(assumed, List.of(added)), false, false);
  }

  private @Nullable CandidateAssumption next() {
    Bdd lost = game.lostInputs(hopeful);
    Bdd answerable = game.answerable(hopeful);
    Bdd legal = game.environment().allowed(visited);
    Bdd moves = bdds.or(analysis.counterstrategy().perMode(Counterstrategy.Mode::moves));
    Bdd fatal = legal.minus(answerable);
    CandidateAssumption found = null;
    if (moves.intersects(fatal)) {
      found = forbid(moves.and(fatal), fatal, legal.and(answerable));
    }
    if (found == null && !lost.isFalse()) {
      Cube inputs = Cube.of(encoding, encoding.first(lost), Variable::isInput, false);
      Cube cube = primes.expandBest(inputs, game.firstInputs().minus(lost));
      return CandidateAssumption.of(Constraint.Kind.INITIAL, cube);
    }
    if (found == null && (blockable == null || style == Style.WELL_SEPARATED)) {
      found = help(moves);
    }
    return found != null ? found : blockable;
  }

  /** Forbids one of the used moves, and as many fatal ones with it as spare the harmless ones. */
  private @Nullable CandidateAssumption forbid(Bdd used, Bdd fatal, Bdd harmless) {
    Bdd hidden = encoding.slots(v -> !context.mayName(v) && !v.equals(Assumption.OWED), false);
    Bdd spared = harmless.minus(fatal.exists(hidden));
    Bdd rest = used;
    for (int attempt = 0; attempt < ATTEMPTS && !rest.isFalse(); attempt++) {
      BitSet move = encoding.first(rest);
      Cube point = Cube.of(encoding, move, Variable::isInput, true).and(state(move));
      Cube cube = primes.expandBest(point, spared);
      CandidateAssumption exact = CandidateAssumption.of(Constraint.Kind.SAFETY, cube);
      if (isHealthy(exact)) {
        return shortened(Constraint.Kind.SAFETY, cube);
      }
      // A cube that leaves the environment no move is the system's way out. Its cause may serve.
      rest = rest.minus(cube.bdd(encoding));
    }
    return null;
  }

  private Cube state(BitSet valuation) {
    return Cube.of(encoding, valuation, context::mayName, false);
  }

  /** Drops literals, and so forbids more, while the game stays healthy. */
  private CandidateAssumption shortened(Constraint.Kind kind, Cube cube) {
    Cube shortest = cube;
    List<Literal> literals = new ArrayList<>(cube.literals());
    Collections.reverse(literals);
    for (Literal literal : style != Style.EXACT ? literals : List.<Literal>of()) {
      Cube shorter = shortest.only(other -> !other.equals(literal));
      if (!shorter.inputs().isEmpty() && isHealthy(CandidateAssumption.of(kind, shorter))) {
        shortest = shorter;
      }
    }
    return CandidateAssumption.of(kind, shortest);
  }

  /** Asks for a step towards a guarantee that the counterstrategy starves. */
  private @Nullable CandidateAssumption help(Bdd moves) {
    Bdd loops = staying(cooperative);
    for (Bdd goal : game.system().justice()) {
      Bdd starving = staying(loops.minus(goal));
      Bdd resisted = starving.and(analysis.loops(game));
      CandidateAssumption found =
          towards(goal, moves.and(resisted.isFalse() ? starving : resisted));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The states in which a play of the counterstrategy can stay in the region for ever. */
  private Bdd staying(Bdd region) {
    Counterstrategy strategy = analysis.counterstrategy();
    return bdds.or(strategy.forever(strategy.perMode(mode -> mode.states().and(region))));
  }

  /** Walks back from the goal, to the nearest of the moves that refuse to approach it. */
  private @Nullable CandidateAssumption towards(Bdd goal, Bdd moves) {
    Bdd near = goal.and(cooperative);
    int attempts = 0;
    while (attempts < ATTEMPTS && !moves.isFalse()) {
      Bdd helpful = game.environment().allowed(visited.and(game.answerable(near)));
      Bdd nearer = near.or(game.pre(near).and(cooperative));
      Bdd refused = moves.and(nearer).minus(near).minus(helpful);
      if (!refused.isFalse()) {
        attempts++;
        CandidateAssumption found = ask(encoding.first(refused), helpful, near);
        if (found != null) {
          return found;
        }
      }
      if (nearer.sameAs(near)) {
        break;
      }
      near = nearer;
    }
    return null;
  }

  /** Asks for a helpful move in place of this one: by fairness if that serves, as it asks less. */
  private @Nullable CandidateAssumption ask(BitSet move, Bdd helpful, Bdd near) {
    Bdd current = encoding.slots(variable -> true, false);
    Bdd here = Cube.of(encoding, move, variable -> true, false).bdd(encoding);
    Bdd good = helpful.andExists(here, current);
    if (good.isFalse()) {
      return null;
    }
    Bdd bad = game.environment().allowed(here).exists(current).minus(good);
    Cube refusal = primes.expandBest(Cube.of(encoding, move, Variable::isInput, true), good);
    Cube wanted =
        primes.expandBest(Cube.of(encoding, encoding.first(good), Variable::isInput, true), bad);
    for (CandidateAssumption fairness :
        List.of(
            CandidateAssumption.recurring(wanted.at(false)),
            CandidateAssumption.of(Constraint.Kind.JUSTICE, refusal.at(false)))) {
      if (eliminates(fairness) && isHealthy(fairness)) {
        return fairness;
      }
    }
    return forbidRefusal(state(move), refusal, helpful, near);
  }

  /** Forbids the refusal in the state, and in as many others as have a better move. */
  private @Nullable CandidateAssumption forbidRefusal(
      Cube state, Cube refusal, Bdd helpful, Bdd near) {
    Bdd nextInputs = encoding.slots(Variable::isInput, true);
    Bdd refusing = refusal.bdd(encoding);
    Bdd harmless = game.environment().allowed(visited.and(game.answerable(cooperative)));
    // Where every other move is fatal, and where no other move helps.
    Bdd cornered = visited.minus(harmless.minus(refusing).exists(nextInputs));
    Bdd helpless = visited.minus(helpful.minus(refusing).exists(nextInputs));
    Bdd fewest = style != Style.EXACT ? cornered : cornered.or(helpless.minus(near));
    for (Bdd spared : List.of(fewest, helpless)) {
      Cube cube = primes.expandBest(state, spared.minus(state.bdd(encoding))).and(refusal);
      if (isHealthy(CandidateAssumption.of(Constraint.Kind.SAFETY, cube))) {
        return shortened(Constraint.Kind.SAFETY, cube);
      }
    }
    return null;
  }

  private boolean eliminates(CandidateAssumption candidate) {
    return !StoredCounterstrategy.satisfies(context, analysis.counterstrategy(), candidate);
  }

  /** Whether some play still satisfies everything, and the system cannot win by blocking. */
  private boolean isHealthy(CandidateAssumption candidate) {
    return bdds.scoped(
        () -> {
          Game refined = game.assuming(kind -> context.encode(List.of(candidate), kind));
          if (!context.mayOffer(candidate) || !Plays.exists(refined, cooperative)) {
            return false;
          }
          boolean blocks =
              style == Style.WELL_SEPARATED
                  ? !isWellSeparated(refined)
                  : Solver.isRealizable(refined.blocking());
          blockable = blocks && blockable == null ? candidate : blockable;
          return !blocks;
        });
  }

  private boolean isWellSeparated(Game refined) {
    Bdd gained = Solver.winningRegion(refined.blocking()).minus(context.blockingRegion());
    // The states that the refined game reaches are costly, and seldom needed.
    return !gained.intersects(context.reachable())
        || (!gained.intersects(refined.initial()) && !gained.intersects(Plays.reachable(refined)));
  }
}
