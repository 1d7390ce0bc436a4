package gr1.core.graph;

import gr1.core.spec.Statement;
import java.util.List;

/**
 * How the environment wins, small enough to read. Every play of the counterstrategy follows a path
 * from an initial state, and ends in a dead end or stays in a loop.
 *
 * @param name the specification's
 * @param core the guarantees that it plays against
 * @param omitted how many states were cut off; one state of the kind {@code CUT_OFF} stands for them
 */
public record StateGraph(
    String name,
    List<Statement> core,
    List<State> states,
    List<Move> moves,
    List<Loop> loops,
    int omitted) {
  /** The most states that a graph has. */
  public static final int LIMIT = 40;

  public StateGraph {
    core = List.copyOf(core);
    states = List.copyOf(states);
    moves = List.copyOf(moves);
    loops = List.copyOf(loops);
  }

  public List<Move> movesFrom(int state) {
    return moves.stream().filter(move -> move.from() == state).toList();
  }

  /** Whether a play can take this move for ever. */
  public boolean isInLoop(Move move) {
    return loops.stream().anyMatch(loop -> loop.contains(move));
  }

  /** The sentence that says that the graph is cut off; empty if it is whole. */
  public String cutOffNotice() {
    return omitted == 0
        ? ""
        : "Cut off at " + states.size() + " states: " + omitted + " more are not shown.";
  }
}
