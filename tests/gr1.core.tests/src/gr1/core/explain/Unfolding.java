package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.State;
import gr1.core.game.Game;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import gr1.core.testing.Evaluator;
import gr1.core.testing.ExplicitGame;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A counterstrategy played out position by position, with legality taken from its definition. */
final class Unfolding {
  /** The mode, and the index of a state of the explicit game. */
  record Position(int mode, int state) {}

  /** The environment's move, as a state with its inputs, and the mode that follows. */
  record Reply(int mode, int inputs) {}

  private final Specification specification;
  private final ExplicitGame game;
  private final Map<Position, Reply> replies = new HashMap<>();
  private final Map<Expr, BitSet> viable = new IdentityHashMap<>();
  private final Reply opening;

  Unfolding(Specification specification, List<Statement> core) {
    this.specification = specification;
    game = new ExplicitGame(specification);
    try (Encoding encoding = new Encoding(specification, Budget.unlimited())) {
      Counterstrategy strategy = Counterstrategy.of(Game.of(encoding, Cores.restrictedTo(core)));
      List<Bdd> cubes = game.states.stream().map(state -> cube(encoding, state)).toList();
      Function<Bdd, OptionalInt> first =
          set ->
              IntStream.range(0, cubes.size())
                  .filter(s -> cubes.get(s).intersects(set))
                  .findFirst();
      opening = new Reply(0, first.apply(strategy.firstInput()).orElseThrow());
      Bdd current = encoding.slots(variable -> true, false);
      for (int mode = 0; mode < strategy.modes().size(); mode++) {
        for (int state = 0; state < cubes.size(); state++) {
          Counterstrategy.Mode now = strategy.modes().get(mode);
          Bdd move = now.moves().andExists(cubes.get(state), current).current();
          if (!move.isFalse()) {
            int then = cubes.get(state).implies(now.advances()) ? strategy.following(mode) : mode;
            replies.put(
                new Position(mode, state), new Reply(then, first.apply(move).orElseThrow()));
          }
        }
      }
    }
  }

  private static Bdd cube(Encoding encoding, Map<Variable, Long> state) {
    return encoding
        .bdds()
        .and(
            state.entrySet().stream()
                .map(e -> encoding.is(e.getKey(), false, e.getValue()))
                .toList());
  }

  Map<Variable, Long> values(int state) {
    return game.states.get(state);
  }

  /** The move from a position, or for null the first one. */
  Reply reply(Position from) {
    return from == null ? opening : replies.get(from);
  }

  /** The answers to that move that are legal under some guarantees. */
  List<Position> answers(Position from, Collection<Statement> guarantees) {
    List<Constraint> binding =
        specification.constraints().stream()
            .filter(c -> c.player() == Player.SYSTEM && guarantees.contains(c.source()))
            .toList();
    return game.answers(reply(from).inputs())
        .filter(to -> binding.stream().allMatch(constraint -> keeps(constraint, from, to)))
        .mapToObj(to -> new Position(reply(from).mode(), to))
        .toList();
  }

  private boolean keeps(Constraint constraint, Position from, int to) {
    Expr formula = constraint.formula();
    return switch (constraint.kind()) {
      case INITIAL -> from != null || Evaluator.holds(formula, values(to), null);
      case SAFETY ->
          (from == null || Evaluator.holds(formula, values(from.state()), values(to)))
              && viable.computeIfAbsent(formula, this::withSomeStep).get(to);
      case JUSTICE -> true;
    };
  }

  private BitSet withSomeStep(Expr formula) {
    BitSet states = new BitSet();
    for (int from = 0; from < game.states.size(); from++) {
      Map<Variable, Long> now = values(from);
      states.set(from, game.states.stream().anyMatch(next -> Evaluator.holds(formula, now, next)));
    }
    return states;
  }

  boolean starves(Position position, Statement guarantee) {
    return specification.constraints().stream()
        .filter(c -> c.source().equals(guarantee) && c.kind() == Constraint.Kind.JUSTICE)
        .anyMatch(c -> !Evaluator.holds(c.formula(), values(position.state()), null));
  }

  boolean holds(List<Fact> facts, int state) {
    Map<Variable, Long> values = values(state);
    return facts.stream()
        .allMatch(
            fact ->
                fact instanceof Fact.Values of
                    ? of.set().allows(values.get(of.set().variable()))
                    : fact instanceof Fact.Same same
                        && values.get(same.variable()).equals(values.get(same.other())));
  }

  boolean fits(State node, int state) {
    return Stream.of(node.inputs(), node.outputs(), node.others()).allMatch(f -> holds(f, state));
  }
}
