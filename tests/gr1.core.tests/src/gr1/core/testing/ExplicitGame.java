package gr1.core.testing;

import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A game with every state spelled out, solved by the textbook formula with no short cut. */
public final class ExplicitGame {
  public final List<Map<Variable, Long>> states;

  /** State {@code x * outputs + y} has the x-th inputs and the y-th outputs. */
  public final int outputs;

  private final Specification specification;
  private final boolean[][] environment;
  private final boolean[][] system;

  public ExplicitGame(Specification specification) {
    this.specification = specification;
    List<Map<Variable, Long>> all = List.of(Map.of());
    int count = 1;
    for (Player owner : Player.values()) {
      for (Variable variable : specification.variables()) {
        if (variable.owner() == owner) {
          all = all.stream().flatMap(state -> extend(state, variable)).toList();
          count *= owner == Player.SYSTEM ? (int) variable.domain().size() : 1;
        }
      }
    }
    states = all;
    outputs = count;
    environment = steps(Player.ENVIRONMENT);
    system = steps(Player.SYSTEM);
  }

  private static Stream<Map<Variable, Long>> extend(Map<Variable, Long> state, Variable variable) {
    return LongStream.range(0, variable.domain().size())
        .mapToObj(
            code -> {
              Map<Variable, Long> extended = new HashMap<>(state);
              extended.put(variable, code);
              return extended;
            });
  }

  private boolean[][] steps(Player player) {
    List<Expr> formulas = formulas(player, Constraint.Kind.SAFETY);
    boolean[][] steps = new boolean[states.size()][states.size()];
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        steps[from][to] = Evaluator.holds(Expr.and(formulas), states.get(from), states.get(to));
      }
    }
    return steps;
  }

  private List<Expr> formulas(Player player, Constraint.Kind kind) {
    return specification.constraints().stream()
        .filter(constraint -> constraint.is(player, kind))
        .map(Constraint::formula)
        .toList();
  }

  public boolean allows(Player player, int from, int to) {
    return (player == Player.SYSTEM ? system : environment)[from][to];
  }

  public BitSet where(Expr formula) {
    return where(state -> Evaluator.holds(formula, states.get(state), null));
  }

  private BitSet where(IntPredicate chosen) {
    BitSet set = new BitSet();
    IntStream.range(0, states.size()).filter(chosen).forEach(set::set);
    return set;
  }

  public List<BitSet> justice(Player player) {
    List<Expr> formulas = formulas(player, Constraint.Kind.JUSTICE);
    return (formulas.isEmpty() ? List.of(Expr.Truth.TRUE) : formulas)
        .stream().map(this::where).toList();
  }

  /** The states with the same inputs as this one. */
  public IntStream answers(int state) {
    return IntStream.range(0, outputs).map(y -> state - state % outputs + y);
  }

  /** Where the player's initial condition holds; the environment's, for some outputs. */
  public BitSet initial(Player player) {
    BitSet set = where(Expr.and(formulas(player, Constraint.Kind.INITIAL)));
    return player == Player.SYSTEM ? set : where(state -> answers(state).anyMatch(set::get));
  }

  private BitSet cpre(BitSet target) {
    return where(
        from ->
            IntStream.range(0, states.size() / outputs)
                .map(x -> x * outputs)
                .filter(move -> environment[from][move])
                .allMatch(
                    move -> answers(move).anyMatch(to -> system[from][to] && target.get(to))));
  }

  private BitSet fixpoint(boolean greatest, UnaryOperator<BitSet> step) {
    BitSet value = where(state -> greatest);
    for (BitSet next = step.apply(value); !next.equals(value); next = step.apply(value)) {
      value = next;
    }
    return value;
  }

  private BitSet reach(BitSet goal, BitSet z) {
    BitSet stays = cpre(z);
    return fixpoint(
        false,
        y -> {
          BitSet nearer = cpre(y);
          BitSet union = new BitSet();
          for (BitSet fair : justice(Player.ENVIRONMENT)) {
            union.or(
                fixpoint(
                    true,
                    x -> {
                      BitSet waits = cpre(x);
                      return where(
                          s ->
                              (goal.get(s) && stays.get(s))
                                  || nearer.get(s)
                                  || (!fair.get(s) && waits.get(s)));
                    }));
          }
          return union;
        });
  }

  public boolean isRealizable() {
    return wins(justice(Player.SYSTEM));
  }

  public boolean isBlockable() {
    return wins(List.of(new BitSet()));
  }

  /** Whether the system can block an assumption in no reachable state where it could not before. */
  public boolean isWellSeparatedFrom(ExplicitGame before) {
    BitSet blocking = winning(List.of(new BitSet()));
    blocking.andNot(before.winning(List.of(new BitSet())));
    return !blocking.intersects(reachable());
  }

  /** Whether the system can block an assumption in no reachable state. */
  public boolean isWellSeparated() {
    return !winning(List.of(new BitSet())).intersects(reachable());
  }

  /** Whether every infinite play that meets all constraints meets this one too. */
  public boolean allPlaysMeet(Constraint claim) {
    Expr formula = claim.formula();
    BitSet reachable = reachable();
    BitSet live = new BitSet();
    Digraph backwards =
        new Digraph(states.size(), (to, from) -> environment[from][to] && system[from][to]);
    fairCycles(reachable).forEach(cycle -> live.or(backwards.reachable(cycle)));
    live.and(reachable);
    if (claim.kind() == Constraint.Kind.SAFETY) {
      return live.stream()
          .allMatch(
              from ->
                  live.stream()
                      .filter(to -> environment[from][to] && system[from][to])
                      .allMatch(to -> Evaluator.holds(formula, states.get(from), states.get(to))));
    }
    live.andNot(where(formula));
    if (claim.kind() == Constraint.Kind.JUSTICE) {
      return fairCycles(live).findAny().isEmpty();
    }
    live.and(initial(Player.ENVIRONMENT));
    return !live.intersects(initial(Player.SYSTEM));
  }

  private Stream<BitSet> fairCycles(BitSet within) {
    return plays().cycles(within).stream()
        .filter(
            cycle ->
                Stream.of(Player.values())
                    .flatMap(p -> justice(p).stream())
                    .allMatch(cycle::intersects));
  }

  private Digraph plays() {
    return new Digraph(states.size(), (from, to) -> environment[from][to] && system[from][to]);
  }

  public BitSet reachable() {
    BitSet start = initial(Player.ENVIRONMENT);
    start.and(initial(Player.SYSTEM));
    return plays().reachable(start);
  }

  /** Whether the environment can break a further assumption while it keeps its own. */
  public boolean canBreak(Constraint assumption) {
    Expr formula = assumption.formula();
    BitSet reachable = reachable();
    if (assumption.kind() == Constraint.Kind.INITIAL) {
      return initial(Player.ENVIRONMENT).intersects(where(Expr.not(formula)));
    } else if (assumption.kind() == Constraint.Kind.SAFETY) {
      return reachable.stream()
          .anyMatch(
              from ->
                  IntStream.range(0, states.size())
                      .anyMatch(
                          to ->
                              environment[from][to]
                                  && !Evaluator.holds(formula, states.get(from), states.get(to))));
    }
    reachable.andNot(where(formula));
    Digraph unfair =
        new Digraph(
            states.size(),
            (from, to) ->
                environment[from][to]
                    && system[from][to]
                    && reachable.get(from)
                    && reachable.get(to));
    return unfair.cycles(reachable).stream()
        .anyMatch(cycle -> justice(Player.ENVIRONMENT).stream().allMatch(cycle::intersects));
  }

  public BitSet winning(List<BitSet> goals) {
    return fixpoint(
        true,
        z -> {
          BitSet all = where(state -> true);
          goals.forEach(goal -> all.and(reach(goal, z)));
          return all;
        });
  }

  private boolean wins(List<BitSet> goals) {
    BitSet winning = winning(goals);
    winning.and(initial(Player.SYSTEM));
    return initial(Player.ENVIRONMENT).stream().allMatch(s -> answers(s).anyMatch(winning::get));
  }

  /** Whether some infinite play meets all constraints of these players. */
  public boolean hasPlay(Player... players) {
    BitSet start = where(state -> true);
    List<BitSet> fair = new ArrayList<>();
    for (Player player : players) {
      start.and(initial(player));
      fair.addAll(justice(player));
    }
    Digraph graph =
        new Digraph(
            states.size(), (from, to) -> Arrays.stream(players).allMatch(p -> allows(p, from, to)));
    return graph.cycles(graph.reachable(start)).stream()
        .anyMatch(cycle -> fair.stream().allMatch(cycle::intersects));
  }
}
