package gr1.core.explain.graph;

import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * How the environment wins, small enough to read. Every play of the counterstrategy follows a path
 * from an initial state, and ends in a dead end or stays in a loop.
 *
 * @param name the specification's
 * @param core the guarantees that it plays against
 * @param omitted how many states were cut off; one state of the kind {@code CUT_OFF} stands for
 *     them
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

  /** How the environment wins, in a sentence or two. */
  public String summary() {
    List<String> ways = new ArrayList<>();
    if (!loops.isEmpty()) {
      ways.add("starving " + State.labels(loops.stream().map(Loop::starved).distinct().toList()));
    }
    if (states.stream().anyMatch(state -> state.kind() == State.Kind.DEAD_END)) {
      ways.add("leaving the system no legal move");
    }
    String how = ways.isEmpty() ? "" : " by " + String.join(", or by ", ways);
    return ("The environment wins" + how + ". " + cutOffNotice()).strip();
  }

  /** The sentence that says that the graph is cut off; empty if it is whole. */
  public String cutOffNotice() {
    return omitted == 0
        ? ""
        : "Cut off at " + states.size() + " states: " + omitted + " more are not shown.";
  }
}
