package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the plays. Phases are ordered so that no step leads to an earlier one.
 *
 * @param starved the justice guarantee that is false throughout, if a play may stay for ever
 * @param steps otherwise, the most steps that a play stays
 */
record Phase(Region region, @Nullable Goal starved, int steps) {
  /** Up to this many like steps read well one by one; more are told as one phase. */
  private static final int REPEATS = 3;

  /** A justice constraint of the system. */
  record Goal(Statement source, Bdd condition) {}

  /**
   * Orders the positions topologically. The environment wins the play that goes round a whole
   * strongly connected component, so some goal is false throughout each component.
   *
   * @param inputs what the environment does in a region
   */
  static List<Phase> split(
      CounterstrategyPositions positions, List<Goal> goals, Function<Region, Bdd> inputs) {
    List<Phase> phases = new ArrayList<>();
    BddManager bdds = positions.bdds();
    try (RetainedBdds retained = bdds.retained()) {
      Region rest = positions.positions();
      while (!rest.isEmpty()) {
        Region all = rest;
        Region first = new Region(bdds.computeAll(() -> all.minus(positions.post(all)).modes()));
        Phase phase = first.isEmpty() ? loop(positions, goals, all) : new Phase(first, null, 1);
        phases.add(phase);
        rest = new Region(bdds.scoped(() -> retained.replaceWith(all.minus(phase.region).modes())));
      }
    }
    return joinRepeats(phases, inputs);
  }

  private static Phase loop(CounterstrategyPositions positions, List<Goal> goals, Region rest) {
    for (Goal goal : goals) {
      List<Bdd> unmet = rest.and(goal.condition().not()).modes();
      UnaryOperator<Region> closed = set -> set.minus(positions.post(rest.minus(set)));
      List<Bdd> neverMet =
          positions.bdds().fixpoint(unmet, s -> closed.apply(new Region(s)).modes());
      Region staying = positions.forever(new Region(neverMet));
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
