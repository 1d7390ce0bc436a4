package gr1.core.diagnosis;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.PartitionedRelation;
import gr1.core.game.Plays;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether the system can make an assumption fail from some reachable state (Maoz and Ringert, FSE
 * 2016). If it can, then further along it has left the environment without a move, or can keep one
 * justice assumption false for ever. So only these two are sought.
 */
final class WellSeparation {
  /** A loop that has not closed by then, as a counter's, is no longer read. */
  private static final int LONGEST_LOOP = 30;

  private final Encoding encoding;
  private final BddManager bdds;
  private final List<Constraint> constraints;
  private final Game game;
  private final PartitionedRelation image;
  private final Bdd reachable;

  private WellSeparation(Encoding encoding) {
    this.encoding = encoding;
    bdds = encoding.bdds();
    constraints =
        encoding.specification().constraints().stream().flatMap(WellSeparation::kept).toList();
    game = Game.of(encoding, constraints);
    image = Plays.image(game);
    reachable = Plays.reachable(game, image, bdds.constant(true));
  }

  /** Null if the specification is well-separated. */
  static @Nullable Breach breach(Encoding encoding) {
    return encoding.bdds().scoped(() -> new WellSeparation(encoding).find());
  }

  /**
   * {@code G p} lets the environment enter a state without p, where it has no move. If p reads only
   * inputs, that is not the system's doing, and so p is taken to hold in every state.
   */
  private static Stream<Constraint> kept(Constraint c) {
    VariablesRead read = VariablesRead.of(c.formula());
    if (!c.is(Player.ENVIRONMENT, Constraint.Kind.SAFETY) || read.isStep() || !read.onlyInputs()) {
      return Stream.of(c);
    }
    return Stream.of(
        new Constraint(c.player(), Constraint.Kind.INITIAL, c.formula(), c.source()),
        new Constraint(c.player(), c.kind(), new Expr.Next(c.formula()), c.source()));
  }

  private @Nullable Breach find() {
    Bdd stuck = stuck(game).and(reachable);
    if (!stuck.isFalse()) {
      List<Bdd> path = pathTo(stuck);
      return breach(null, binding(path.get(path.size() - 1), WellSeparation::stuck), path, -1);
    }
    for (Constraint fairness : constraints) {
      if (fairness.is(Player.ENVIRONMENT, Constraint.Kind.JUSTICE)) {
        Bdd unmet = encoding.encode(fairness.formula()).not();
        Bdd trap = trap(game, reachable.and(unmet));
        if (!trap.isFalse()) {
          List<Bdd> path = pathTo(trap);
          List<Statement> binding =
              binding(path.get(path.size() - 1), g -> trap(g, g.invariant().and(unmet)));
          return breach(fairness.source(), binding, path, closeLoop(path, trap));
        }
      }
    }
    return null;
  }

  private static Bdd stuck(Game game) {
    return game.environment().possible(game.bdds().constant(true)).not();
  }

  /** The part of the region in which the system can stay for ever. */
  private static Bdd trap(Game game, Bdd region) {
    return game.bdds().fixpoint(region, x -> x.and(game.cpre(x)));
  }

  /** A minimal set of safety assumptions with which the state is still in the region. */
  private List<Statement> binding(Bdd state, Function<Game, Bdd> region) {
    Predicate<Constraint> binds = c -> c.is(Player.ENVIRONMENT, Constraint.Kind.SAFETY);
    return MinimalSubset.of(
        constraints.stream().filter(binds).map(Constraint::source).distinct().toList(),
        kept -> {
          List<Constraint> chosen =
              constraints.stream()
                  .filter(c -> !binds.test(c) || kept.contains(c.source()))
                  .toList();
          return bdds.scoped(() -> state.implies(region.apply(Game.of(encoding, chosen))));
        });
  }

  /** A shortest play into a reachable set, as single states. */
  private List<Bdd> pathTo(Bdd target) {
    List<Bdd> within = new ArrayList<>(List.of(game.initial()));
    for (Bdd seen = within.get(0); !seen.intersects(target); within.add(seen)) {
      Bdd before = seen;
      seen = bdds.compute(() -> before.or(image.exists(before).current()));
    }
    List<Bdd> path = new ArrayList<>();
    Bdd wanted = target;
    for (int step = within.size() - 1; step >= 0; step--) {
      Bdd state = first(wanted.and(within.get(step)));
      path.add(state);
      wanted = game.pre(state);
    }
    Collections.reverse(path);
    return path;
  }

  /** Goes on within the trap until a state comes again, and returns its index. */
  private int closeLoop(List<Bdd> path, Bdd trap) {
    int entry = path.size() - 1;
    while (path.size() - entry <= LONGEST_LOOP) {
      Bdd successors = image.exists(path.get(path.size() - 1)).current().and(trap);
      for (int step = path.size() - 1; step >= entry; step--) {
        if (successors.intersects(path.get(step))) {
          return step;
        }
      }
      path.add(first(successors));
    }
    return -1;
  }

  private Bdd first(Bdd states) {
    return bdds.cube(encoding.layout().slots(variable -> true, false), encoding.first(states));
  }

  private Breach breach(
      @Nullable Statement starved, List<Statement> binding, List<Bdd> path, int loop) {
    List<Variable> all = encoding.specification().variables();
    Set<Variable> read = new HashSet<>();
    constraints.stream()
        .filter(c -> c.source().equals(starved) || binding.contains(c.source()))
        .forEach(c -> read.addAll(VariablesRead.of(c.formula()).all()));
    List<Map<Variable, Long>> steps = new ArrayList<>();
    for (Bdd state : path) {
      BitSet bits = encoding.first(state);
      steps.add(
          all.stream()
              .collect(Collectors.toMap(v -> v, v -> encoding.layout().code(v, false, bits))));
    }
    List<Variable> shown = all.stream().filter(v -> read.contains(v) && !v.isHidden()).toList();
    return new Breach(starved, binding, shown, steps, loop);
  }
}
