package gr1.core.repair.bias;

import gr1.core.bdd.Bdd;
import gr1.core.collect.Lists;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Constraint;
import gr1.core.strategy.CounterstrategyAnalysis;
import gr1.core.strategy.Play;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The interpolation bias of Cavezza and Alrajeh (TACAS 2017). */
public final class Interpolation {
  /** A play that has not closed by then is counting, and its steps explain nothing. */
  private static final int LONGEST_PLAY = 300;

  /** How many steps before the dead end or the loop are explained. Causes are recent. */
  private static final int PREFIX = 6;

  /** How often the loop is unrolled. Further turns seldom give a new interpolant. */
  private static final int MOST_TURNS = 3;

  /** Each step costs two images for each interpolant, and this many cost about a game. */
  private static final int MOST_STEPS = 48;

  /** Inputs are what an assumption can change, and hidden variables it cannot name. */
  private static final Comparator<Literal> KEEP_INPUTS =
      Comparator.comparingInt(l -> l.variable().isInput() ? 0 : l.variable().isHidden() ? 2 : 1);

  private final RefinementContext context;
  private final Play play;
  private final Set<CandidateAssumption> candidates = new LinkedHashSet<>();

  private Interpolation(RefinementContext context, Play play) {
    this.context = context;
    this.play = play;
  }

  public static List<CandidateAssumption> candidates(
      RefinementContext context, CounterstrategyAnalysis analysis) {
    Play play = Play.of(context.encoding(), analysis.resisted(), LONGEST_PLAY);
    return play == null
        ? List.of()
        : context.bdds().scoped(() -> new Interpolation(context, play).candidates());
  }

  private List<CandidateAssumption> candidates() {
    int size = play.states().size();
    int first = Math.max(0, (play.isFinite() ? size : play.loop()) - PREFIX);
    List<Cube> prefix = values(first, play.isFinite() ? size : play.loop());
    if (play.isFinite()) {
      prefix.set(prefix.size() - 1, prefix.get(prefix.size() - 1).inputs());
      interpolate(prefix, first == 0, context.bdds().constant(true), 0, 0);
      return List.copyOf(candidates);
    }
    List<Cube> loop = values(play.loop(), size);
    Bdd looped = new Primes(context.encoding()).union(loop);
    Bdd starved =
        context.game().system().justice().stream()
            .filter(goal -> !goal.intersects(looped))
            .findFirst()
            .orElseThrow();
    int known = -1;
    for (int turn = 0; turn < MOST_TURNS && candidates.size() > known; turn++) {
      known = candidates.size();
      prefix.addAll(loop);
      if (prefix.size() <= MOST_STEPS) {
        // The step back into the loop lets the guarantees bind the loop's last state.
        List<Cube> steps = Lists.concat(prefix, loop.subList(0, 1));
        interpolate(steps, first == 0, starved, prefix.size() - loop.size(), loop.size());
      }
    }
    return List.copyOf(candidates);
  }

  private List<Cube> values(int from, int until) {
    return play.states().subList(from, until).stream()
        .map(
            state ->
                Cube.of(context.encoding(), state, variable -> true, false).sorted(KEEP_INPUTS))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Different minimal subsets give different candidates, so it takes a few. */
  private void interpolate(List<Cube> steps, boolean initial, Bdd goal, int loop, int length) {
    Function<Bdd, Unrolling> from =
        start -> new Unrolling(context, start, goal, loop, loop + Math.max(1, length));
    if (steps.size() > 1) {
      Unrolling anywhere = from.apply(context.reachable());
      List<Cube> causes = anywhere.withoutForcedOutputs(steps);
      split(anywhere.interpolant(causes), false, loop, length);
      split(anywhere.interpolant(steps), false, loop, length);
      split(
          anywhere.interpolant(causes.stream().map(Interpolation::reversed).toList()),
          false,
          loop,
          length);
    }
    if (initial && length == 0) {
      Unrolling fromStart = from.apply(context.game().initial());
      split(fromStart.interpolant(fromStart.withoutForcedOutputs(steps)), true, loop, length);
    }
  }

  private static Cube reversed(Cube cube) {
    List<Literal> literals = new ArrayList<>(cube.literals());
    Collections.reverse(literals);
    return new Cube(literals).sorted(KEEP_INPUTS);
  }

  /** With b(s) the interpolant's condition at a step, and x(s) its part over inputs. */
  private void split(List<Cube> interpolant, boolean initial, int loop, int length) {
    List<Cube> b = interpolant.stream().map(Cube::visible).toList();
    if (length > 0) {
      List<Cube> looping = b.subList(Math.max(0, loop - length), loop + length);
      add(Constraint.Kind.JUSTICE, b.subList(loop, loop + length));
      add(Constraint.Kind.JUSTICE, looping);
    }
    if (initial || play.loop() == 0) {
      add(Constraint.Kind.INITIAL, List.of(b.get(0).inputs()));
    }
    for (int s = b.size() - 2; s >= 0; s--) {
      Cube x = b.get(s + 1).inputs();
      if (!x.isEmpty()) {
        add(Constraint.Kind.SAFETY, List.of(b.get(s).and(x.at(true))));
      } else if (length == 0 && !b.get(s).inputs().isEmpty()) {
        add(Constraint.Kind.SAFETY, List.of(b.get(s)));
      }
    }
  }

  private void add(Constraint.Kind kind, List<Cube> cubes) {
    List<Cube> forbidden = cubes.stream().filter(cube -> !cube.isEmpty()).toList();
    if (!forbidden.isEmpty()) {
      candidates.add(CandidateAssumption.of(kind, forbidden));
    }
  }
}
