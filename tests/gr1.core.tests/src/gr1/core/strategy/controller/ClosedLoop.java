package gr1.core.strategy.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.Player;
import gr1.core.strategy.Turn;
import gr1.core.testing.Digraph;
import gr1.core.testing.ExplicitGame;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A controller with every move of the environment that keeps the safety assumptions, spelled out.
 */
final class ClosedLoop {
  private record Position(int state, int mode) {}

  private final ExplicitGame game;
  private final DecisionCircuit circuit;
  private final List<Position> positions = new ArrayList<>();
  private final List<BitSet> successors = new ArrayList<>();
  private boolean safe = true;

  ClosedLoop(ExplicitGame game, DecisionCircuit circuit) {
    this.game = game;
    this.circuit = circuit;
    BitSet firstMoves = game.initial(Player.ENVIRONMENT);
    BitSet firstAnswers = game.initial(Player.SYSTEM);
    moves()
        .filter(firstMoves::get)
        .forEach(
            move -> {
              int to = answer(null, move);
              safe &= firstAnswers.get(positions.get(to).state());
            });
    for (int at = 0; at < positions.size(); at++) {
      Position from = positions.get(at);
      BitSet next = new BitSet();
      moves()
          .filter(move -> game.allows(Player.ENVIRONMENT, from.state(), move))
          .forEach(move -> next.set(answer(from, move)));
      safe &=
          next.stream()
              .allMatch(to -> game.allows(Player.SYSTEM, from.state(), positions.get(to).state()));
      successors.add(next);
    }
  }

  private IntStream moves() {
    return IntStream.range(0, game.states.size() / game.outputs).map(x -> x * game.outputs);
  }

  private int answer(Position from, int move) {
    Turn last =
        from == null
            ? null
            : new Turn(
                from.mode(),
                game.states.get(from.state()),
                Map.of(),
                List.of(),
                OptionalInt.empty());
    Turn turn = circuit.step(last, game.states.get(move));
    Position to = new Position(game.states.indexOf(turn.values()), turn.mode());
    assertEquals(
        move / game.outputs,
        Math.floorDiv(to.state(), game.outputs),
        "inputs kept, outputs in their domains");
    if (!positions.contains(to)) {
      positions.add(to);
    }
    return positions.indexOf(to);
  }

  /** Whether every answer keeps the initial and the safety guarantees. */
  boolean isSafe() {
    return safe;
  }

  /** Whether no cycle meets every justice assumption and misses a justice guarantee. */
  boolean isLive() {
    Digraph graph = new Digraph(positions.size(), (from, to) -> successors.get(from).get(to));
    List<BitSet> fair =
        game.justice(Player.ENVIRONMENT).stream().map(set -> where(set::get)).toList();
    return game.justice(Player.SYSTEM).stream()
        .flatMap(goal -> graph.cycles(where(state -> !goal.get(state))).stream())
        .noneMatch(cycle -> fair.stream().allMatch(cycle::intersects));
  }

  boolean hasDeadEnd() {
    return successors.stream().anyMatch(BitSet::isEmpty);
  }

  boolean changesGoal() {
    return positions.stream().anyMatch(position -> position.mode() > 0);
  }

  private BitSet where(IntPredicate state) {
    BitSet set = new BitSet();
    IntStream.range(0, positions.size())
        .filter(i -> state.test(positions.get(i).state()))
        .forEach(set::set);
    return set;
  }
}
