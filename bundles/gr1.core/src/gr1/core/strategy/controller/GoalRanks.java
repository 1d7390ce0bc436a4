package gr1.core.strategy.controller;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.game.Game;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The iterates of the solver's μY for one goal, over the finished winning region Z.
 *
 * <p>From a state that a rank adds, the system can force a step to a lower rank, or else stay in
 * this one while a fixed justice assumption is false. So always stepping to the lowest possible
 * rank wins.
 *
 * <p>The game also counts it as a win if the environment is left with no legal move, but nobody
 * wants that of a controller. So the states from which all goals can be met for ever without that
 * are ranked first, then those that reach this goal without it, and only then the rest.
 */
final class GoalRanks {
  private final Game game;
  private final BddManager bdds;
  private final Bdd winning;
  private final Bdd lasting;
  private final Bdd hopeless;

  /** The part of Z that is won without leading the environment into a dead end. */
  private final Bdd endless;

  GoalRanks(Game game, Bdd winning, List<Bdd> goals) {
    this.game = game;
    this.bdds = game.bdds();
    this.winning = winning;
    lasting = bdds.fixpoint(winning, states -> states.and(game.pre(states)));
    hopeless = hasDeadEnds() ? bdds.compute(() -> answerable(lasting).not()) : bdds.constant(false);
    endless =
        hasDeadEnds() ? bdds.fixpoint(lasting, region -> reachingAll(goals, region)) : winning;
  }

  /** One round of the solver's νZ, with {@link #cpreUnlessHopeless} for cpre. */
  private Bdd reachingAll(List<Bdd> goals, Bdd region) {
    Bdd rest = bdds.fixpoint(region, states -> states.and(cpreUnlessHopeless(states)));
    for (Bdd goal : goals) {
      Bdd before = rest;
      rest =
          bdds.compute(
              () ->
                  grow(
                      new ArrayList<>(List.of(goal.and(before))),
                      before,
                      this::cpreUnlessHopeless));
    }
    return rest;
  }

  /** The states from which some play goes on for ever within Z. */
  Bdd lasting() {
    return lasting;
  }

  /** Whether no play lasts, or some start that could last is won only by way of a dead end. */
  boolean needsDeadEnds() {
    Bdd doomed = game.lostInputs(lasting);
    return game.firstInputs().implies(doomed) || !game.lostInputs(endless).implies(doomed);
  }

  boolean hasDeadEnds() {
    return !lasting.sameAs(winning);
  }

  /** The steps' starts, inputs and deterministic outputs that some answer takes into the target. */
  Bdd answerable(Bdd target) {
    return bdds.compute(() -> game.system().choices().exists(target.next()));
  }

  /** Growing sets, of which the last is Z. */
  List<Bdd> towards(Bdd goal) {
    List<Bdd> ranks = new ArrayList<>(List.of(goal.and(endless)));
    if (hasDeadEnds()) {
      add(ranks, grow(ranks, endless, this::cpreUnlessHopeless).or(goal.and(lasting)));
      grow(ranks, lasting, this::cpreUnlessHopeless);
      ranks.add(ranks.get(ranks.size() - 1).or(winning.minus(lasting)));
    }
    if (!grow(ranks, winning, game::cpre).sameAs(winning)) {
      throw new IllegalStateException("the ranks of a goal do not cover the winning region");
    }
    return ranks;
  }

  /** As cpre, but for inputs after which no play lasts: any winning answer will do for those. */
  private Bdd cpreUnlessHopeless(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd forced = game.environment().choices().forAll(answerable(target).or(hopeless));
          return game.system()
              .deterministic()
              .exists(game.environment().deterministic().exists(forced));
        });
  }

  private Bdd grow(List<Bdd> ranks, Bdd region, UnaryOperator<Bdd> cpre) {
    Bdd top = ranks.get(ranks.size() - 1);
    for (int count = 0; count < ranks.size() && !top.sameAs(region); ) {
      count = ranks.size();
      Bdd below = top;
      top = add(ranks, bdds.compute(() -> below.or(cpre.apply(below).and(region))));
      if (top.sameAs(below)) {
        for (Bdd assumption : game.environment().justice()) {
          top = add(ranks, waitFor(assumption, top, region, cpre));
        }
      }
    }
    return top;
  }

  /** νX: the base, and where the system can get to it or else keep the assumption false. */
  private Bdd waitFor(Bdd assumption, Bdd base, Bdd region, UnaryOperator<Bdd> cpre) {
    return bdds.compute(
        () -> {
          Bdd waiting = region.minus(assumption).minus(base);
          return waiting.isFalse()
              ? base
              : bdds.fixpoint(base.or(waiting), x -> base.or(waiting.and(cpre.apply(x))));
        });
  }

  private static Bdd add(List<Bdd> ranks, Bdd rank) {
    if (!rank.sameAs(ranks.get(ranks.size() - 1))) {
      ranks.add(rank);
    }
    return rank;
  }
}
