package gr1.core.repair.ranking;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.AllowedPlays;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How well what a repair does fits the rest of the file. An author means each line to matter, so a
 * repair that leaves values unused, a guarantee with nothing to do or other assumptions needless is
 * seldom the one that was left out. Each constant is a rough guess at how much less likely that is.
 */
public final class Plausibility {
  /** A value or a premise can no longer arise. */
  private static final double LOST_STATE = 0.25;

  /** An input can no longer leave a value, which authors do say now and then. */
  private static final double LOST_CHANGE = 0.7;

  /** A justice guarantee holds whatever the system does. */
  private static final double IDLE_GUARANTEE = 0.02;

  /** The same, once the system has brought about the repair's premise, as it often can at will. */
  private static final double IDLE_UNDER_PREMISE = 0.2;

  /** The repair implies one of the file's own safety assumptions. */
  private static final double NEEDLESS_SAFETY = 0.15;

  /** What the system can hold up for ever was not meant to recur by itself. */
  private static final double STEERED_FAIRNESS = 0.04;

  /** Each fairness assumption of the file, if none of them is needed any more. */
  private static final double NEEDLESS_FAIRNESS = 0.45;

  /** The repair leaves the environment no move in a state that can be reached. */
  private static final double DEAD_END = 0.1;

  /** The system can make an assumption fail: in some new state, or from the start. */
  private static final double NOT_WELL_SEPARATED = 0.05;

  private static final double BLOCKABLE = 0.002;

  /** The same, in a file where it could do so in some state already. */
  private static final double ALSO_NOT_WELL_SEPARATED = 0.3;

  private static final double ALSO_BLOCKABLE = 0.1;

  /** Findings of one kind tell little beyond this many, as they have one cause. */
  private static final int MOST_COUNTED = 4;

  private final RefinementContext context;
  private final List<CandidateAssumption> refinement;
  private final Game game;
  private final Bdd reachable;

  Plausibility(
      RefinementContext context, List<CandidateAssumption> refinement, Game game, Bdd reachable) {
    this.context = context;
    this.refinement = refinement;
    this.game = game;
    this.reachable = reachable;
  }

  /** The most that a blockable repair of this file can have. */
  public static double ofBlockable(RefinementContext context) {
    return canBeBlocked(context) ? ALSO_BLOCKABLE : BLOCKABLE;
  }

  private static boolean canBeBlocked(RefinementContext context) {
    return context.blockingRegion().intersects(context.reachable());
  }

  double of(boolean blockable, boolean wellSeparated, Weakness weakness) {
    double plausibility =
        times(LOST_STATE, weakness.lostStates()) * times(LOST_CHANGE, weakness.lostChanges());
    if (blockable || !wellSeparated) {
      double separation = canBeBlocked(context) ? ALSO_NOT_WELL_SEPARATED : NOT_WELL_SEPARATED;
      plausibility *=
          (blockable ? ofBlockable(context) : separation) * (makesADeadEnd() ? DEAD_END : 1);
      plausibility *=
          refinement.stream().anyMatch(each -> isPlainFairness(each.assumption()))
              ? STEERED_FAIRNESS
              : 1;
    }
    if (blockable && !Plays.exists(game, context.cooperative())) {
      return plausibility * BLOCKABLE;
    }
    return plausibility * idleGuarantee() * needlessFairness() * needlessSafety();
  }

  private static boolean isPlainFairness(Assumption line) {
    return line.form() == Assumption.Form.FAIRNESS && !line.isRule();
  }

  /** Beyond the most that count in full, each further one counts for less and less. */
  private static double times(double factor, int count) {
    double beyond = Math.log(1 + Math.max(0, count - MOST_COUNTED));
    return Math.pow(factor, Math.min(MOST_COUNTED, count) + beyond);
  }

  private boolean makesADeadEnd() {
    Bdd kept = context.bdds().and(context.encode(refinement, Constraint.Kind.SAFETY).toList());
    return context.leftWithoutAMove(kept).intersects(reachable);
  }

  private double idleGuarantee() {
    if (idlesAGuarantee(new AllowedPlays(context, refinement, reachable))) {
      return IDLE_GUARANTEE;
    }
    List<CandidateAssumption> effects =
        refinement.stream()
            .map(CandidateAssumption::assumption)
            .filter(Assumption::isRule)
            .flatMap(line -> line.instances().stream())
            .map(rule -> rule.operands().get(1))
            .map(effect -> ExprRewriter.substitutingNext(Expr.Read::new).rewrite(effect))
            .map(effect -> CandidateAssumption.of(new Assumption(Assumption.Form.FAIRNESS, effect)))
            .toList();
    return !effects.isEmpty()
            && idlesAGuarantee(new AllowedPlays(context, effects, context.reachable()))
        ? IDLE_UNDER_PREMISE
        : 1;
  }

  private double needlessSafety() {
    BddManager bdds = context.bdds();
    Bdd kept = bdds.and(context.encode(refinement, Constraint.Kind.SAFETY).toList());
    Set<Variable> bound =
        refinement.stream()
            .flatMap(each -> each.variables().bound().stream())
            .collect(Collectors.toSet());
    boolean needless =
        !kept.isTrue()
            && context.encoding().specification().constraints().stream()
                .filter(each -> each.is(Player.ENVIRONMENT, Constraint.Kind.SAFETY))
                .filter(
                    each -> !Collections.disjoint(VariablesRead.of(each.formula()).bound(), bound))
                .anyMatch(
                    each ->
                        bdds.scoped(
                            () -> {
                              Bdd broken =
                                  context
                                      .encode(each.formula())
                                      .not()
                                      .and(context.valid())
                                      .and(context.valid().next());
                              return !broken.isFalse() && !broken.intersects(kept);
                            }));
    return needless ? NEEDLESS_SAFETY : 1;
  }

  private boolean idlesAGuarantee(AllowedPlays plays) {
    AllowedPlays before = new AllowedPlays(context, List.of(), context.reachable());
    return game.system().justice().stream()
        .limit(MOST_COUNTED)
        .anyMatch(
            goal ->
                !goal.isTrue()
                    && plays.meet(Constraint.Kind.JUSTICE, goal)
                    && !before.meet(Constraint.Kind.JUSTICE, goal));
  }

  private double needlessFairness() {
    List<Bdd> written = context.game().environment().justice();
    List<Bdd> added = context.encode(refinement, Constraint.Kind.JUSTICE).toList();
    // Fairness conditions often come as alternatives, any one of which would do.
    int counted = added.isEmpty() ? Math.min(MOST_COUNTED, written.size()) : 1;
    return !written.get(0).isTrue() && Solver.isRealizable(game.withFairness(added))
        ? times(NEEDLESS_FAIRNESS, counted)
        : 1;
  }
}
