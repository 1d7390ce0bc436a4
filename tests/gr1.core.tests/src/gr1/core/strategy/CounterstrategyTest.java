package gr1.core.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Variable;
import gr1.core.testing.Digraph;
import gr1.core.testing.Evaluator;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CounterstrategyTest {
  /** A counterstrategy's moves, played out state by state against the explicit game. */
  private static final class Played {
    final ExplicitGame game;
    final int size;
    final int[] moves;
    final Digraph graph;
    final BitSet reached;
    final int firstInput;

    Played(Encoding encoding, Counterstrategy strategy) {
      game = new ExplicitGame(encoding.specification());
      size = game.states.size();
      List<Bdd> now = cubes(encoding, false);
      List<Bdd> next = cubes(encoding, true);
      firstInput = only(x -> now.get(x).intersects(strategy.firstInput()));
      moves = new int[size * strategy.modes().size()];
      int[] modeAfter = new int[moves.length];
      for (int node = 0; node < moves.length; node++) {
        Counterstrategy.Mode mode = strategy.modes().get(node / size);
        Bdd from = mode.moves().and(now.get(node % size));
        moves[node] = from.isFalse() ? -1 : only(x -> from.intersects(next.get(x)));
        boolean advances = now.get(node % size).implies(mode.advances());
        modeAfter[node] = advances ? strategy.following(node / size) : node / size;
      }
      graph =
          new Digraph(
              moves.length,
              (from, to) ->
                  to / size == modeAfter[from]
                      && to % size - to % game.outputs == moves[from]
                      && game.allows(Player.SYSTEM, from % size, to % size));
      BitSet start = new BitSet();
      game.answers(firstInput).filter(game.initial(Player.SYSTEM)::get).forEach(start::set);
      reached = graph.reachable(start);
    }

    private List<Bdd> cubes(Encoding encoding, boolean next) {
      return game.states.stream()
          .map(
              state ->
                  encoding
                      .bdds()
                      .and(
                          state.entrySet().stream()
                              .map(e -> encoding.is(e.getKey(), next, e.getValue()))
                              .toList()))
          .toList();
    }

    private int only(IntPredicate chosen) {
      int[] inputs =
          IntStream.range(0, size).filter(s -> s % game.outputs == 0 && chosen.test(s)).toArray();
      assertEquals(1, inputs.length, "the environment's choice is deterministic");
      return inputs[0];
    }

    BitSet nodes(BitSet states) {
      BitSet nodes = new BitSet();
      reached.stream().filter(node -> states.get(node % size)).forEach(nodes::set);
      return nodes;
    }

    boolean recurs(BitSet states) {
      BitSet others = (BitSet) reached.clone();
      others.andNot(nodes(states));
      return graph.cycles(others).isEmpty();
    }

    boolean satisfies(Constraint.Kind kind, Expr formula) {
      return switch (kind) {
        case INITIAL -> game.answers(firstInput).allMatch(game.where(formula)::get);
        case SAFETY ->
            reached.stream()
                .allMatch(
                    n ->
                        Evaluator.holds(
                            formula, game.states.get(n % size), game.states.get(moves[n])));
        case JUSTICE -> recurs(game.where(formula));
      };
    }
  }

  private static void forEachUnrealizable(BiConsumer<Encoding, Counterstrategy> check) {
    int count = 0;
    for (int seed = 0; seed < 400; seed++) {
      try (Encoding encoding = new Encoding(RandomSpecifications.of(seed), Budget.unlimited())) {
        Game game = Game.of(encoding);
        Counterstrategy strategy = Counterstrategy.of(game);
        assertEquals(Solver.isRealizable(game), strategy == null);
        if (strategy != null) {
          count++;
          check.accept(encoding, Counterstrategy.load(encoding.bdds(), strategy.export()));
        }
      }
    }
    assertTrue(count > 100);
  }

  @Test
  void everyCounterstrategyWins() {
    forEachUnrealizable(
        (encoding, strategy) -> {
          Played played = new Played(encoding, strategy);
          ExplicitGame game = played.game;
          assertTrue(game.initial(Player.ENVIRONMENT).get(played.firstInput));
          for (int node : played.reached.stream().toArray()) {
            assertTrue(played.moves[node] >= 0, "the environment always has a move");
            assertTrue(game.allows(Player.ENVIRONMENT, node % played.size, played.moves[node]));
          }
          game.justice(Player.ENVIRONMENT).forEach(fair -> assertTrue(played.recurs(fair)));
          for (BitSet cycle : played.graph.cycles(played.reached)) {
            assertFalse(
                game.justice(Player.SYSTEM).stream()
                    .map(played::nodes)
                    .allMatch(cycle::intersects));
          }
        });
  }

  @Test
  void satisfactionOfEachKindAgreesWithItsPlays() {
    Set<String> seen = new HashSet<>();
    forEachUnrealizable(
        (encoding, strategy) -> {
          Played played = new Played(encoding, strategy);
          List<Variable> variables = encoding.specification().variables();
          Expr input = new Expr.Read(variables.get(1));
          Expr output = new Expr.Read(variables.get(3));
          for (Expr x : List.of(input, Expr.not(input))) {
            for (Assumption.Part assumption :
                List.of(
                    new Assumption.Part(Constraint.Kind.INITIAL, x),
                    new Assumption.Part(
                        Constraint.Kind.SAFETY, Specs.implies(output, Specs.next(x))),
                    new Assumption.Part(Constraint.Kind.SAFETY, x),
                    new Assumption.Part(Constraint.Kind.JUSTICE, Specs.or(x, output)))) {
              boolean expected = played.satisfies(assumption.kind(), assumption.formula());
              assertEquals(
                  expected,
                  strategy.satisfies(assumption.kind(), encoding.encode(assumption.formula())));
              seen.add(assumption.kind() + " " + expected);
            }
          }
        });
    assertEquals(6, seen.size());
  }
}
