package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.RetainedBdds;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the plays. Phases are ordered so that no step leads to an earlier one.
 *
 * @param starved the justice guarantee that is false throughout, if a play may stay for ever
 * @param steps otherwise, the most steps that a play stays
 */
record Phase(Region region, @Nullable Goal starved, int steps) {
  /** More steps than this under the same inputs are told as one phase. */
  private static final int REPEATS = 3;

  /** A justice constraint of the system. */
  record Goal(Statement source, Bdd condition) {}

  /**
   * Peels the positions from the start of the plays. A play can go round all of a strongly
   * connected component, and the environment wins it, so each component starves some goal
   * throughout.
   *
   * @param inputs what the environment does in a region
   */
  static List<Phase> split(
      CounterstrategyPositions board, List<Goal> goals, Function<Region, Bdd> inputs) {
    List<Phase> phases = new ArrayList<>();
    try (RetainedBdds vault = board.bdds().retained()) {
      Region rest = board.positions();
      while (!rest.isEmpty()) {
        Region all = rest;
        Region first =
            new Region(board.bdds().computeAll(() -> all.minus(board.post(all)).modes()));
        Phase phase = first.isEmpty() ? loop(board, goals, all) : new Phase(first, null, 1);
        phases.add(phase);
        rest =
            new Region(
                board.bdds().scoped(() -> vault.replaceWith(all.minus(phase.region).modes())));
      }
    }
    return joinRepeats(phases, inputs);
  }

  private static Phase loop(CounterstrategyPositions board, List<Goal> goals, Region rest) {
    for (Goal goal : goals) {
      List<Bdd> neverMet =
          board
              .bdds()
              .fixpoint(
                  rest.and(goal.condition().not()).modes(),
                  sets -> new Region(sets).minus(board.post(rest.minus(new Region(sets)))).modes());
      Region staying = board.forever(new Region(neverMet));
      if (!staying.isEmpty()) {
        return new Phase(staying, goal, 1);
      }
    }
    throw new IllegalStateException("a loop of the counterstrategy starves no guarantee");
  }

  private static List<Phase> joinRepeats(List<Phase> phases, Function<Region, Bdd> inputs) {
    List<Bdd> doing = phases.stream().map(phase -> inputs.apply(phase.region)).toList();
    List<Phase> joined = new ArrayList<>();
    int from = 0;
    while (from < phases.size()) {
      int to = from + 1;
      while (to < phases.size()
          && phases.get(from).starved == null
          && phases.get(to).starved == null
          && doing.get(to).sameAs(doing.get(from))) {
        to++;
      }
      List<Phase> run = phases.subList(from, to);
      if (run.size() > REPEATS) {
        Region region = run.stream().map(Phase::region).reduce(Region::or).orElseThrow();
        joined.add(new Phase(region, null, run.size()));
      } else {
        joined.addAll(run);
      }
      from = to;
    }
    return joined;
  }
}
