package gr1.core.explain.graph;

import gr1.core.repair.Repair;
import java.util.List;

/**
 * The parts of a graph where some play breaks an assumption of a repair.
 *
 * @param starts the initial states that an initial assumption forbids
 * @param moves those that an invariant forbids
 * @param loops those that a fairness assumption forbids
 */
public record Forbidden(List<Integer> starts, List<Move> moves, List<Loop> loops) {
  public static final Forbidden NOTHING = new Forbidden(List.of(), List.of(), List.of());

  public Forbidden {
    starts = List.copyOf(starts);
    moves = List.copyOf(moves);
    loops = List.copyOf(loops);
  }

  /** Says what the repair does to the graph. */
  public String sentence(Repair repair) {
    String assumptions = String.join(" and ", repair.texts());
    return equals(NOTHING)
        ? "Nothing that is shown breaks " + assumptions + "."
        : "Crossed out: what " + assumptions + " forbids.";
  }

  /** Whether the move is forbidden, by itself or as a part of a loop. */
  public boolean covers(Move move) {
    return moves.contains(move) || loops.stream().anyMatch(loop -> loop.contains(move));
  }
}
