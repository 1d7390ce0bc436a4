package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One play of a counterstrategy: a finite path or a lasso.
 *
 * @param states the true slots of each state. A finite play's last entry holds only the inputs that
 *     the system cannot answer
 * @param loop where the loop starts, or -1 in a finite play
 */
public record Play(List<BitSet> states, int loop) {
  private record Position(BitSet state, int mode) {}

  /** A short play, or null if none ends or closes within the given number of steps. */
  public static @Nullable Play of(Encoding encoding, Counterstrategy strategy, int most) {
    return encoding.bdds().scoped(() -> walk(encoding, strategy, most));
  }

  private static @Nullable Play walk(Encoding encoding, Counterstrategy strategy, int most) {
    BddManager bdds = encoding.bdds();
    BitSet slots = encoding.layout().slots(variable -> true, false);
    Bdd current = bdds.slots(slots);
    List<Position> path = new ArrayList<>();
    List<Bdd> visited = new ArrayList<>(strategy.perMode(mode -> bdds.constant(false)));
    Bdd inputs = strategy.firstInput();
    Bdd options = strategy.initial();
    int mode = 0;
    while (!options.isFalse()) {
      Bdd again = options.and(visited.get(mode));
      Position position = new Position(encoding.first(again.isFalse() ? options : again), mode);
      if (!again.isFalse()) {
        return new Play(path.stream().map(Position::state).toList(), path.indexOf(position));
      } else if (path.size() == most) {
        return null;
      }
      path.add(position);
      Bdd state = bdds.cube(slots, position.state());
      visited.set(mode, visited.get(mode).or(state));
      Counterstrategy.Mode here = strategy.modes().get(mode);
      inputs = here.moves().andExists(state, current).current();
      options = here.steps().andExists(state, current).current();
      mode = state.implies(here.advances()) ? strategy.following(mode) : mode;
    }
    Stream<BitSet> last = Stream.of(encoding.first(inputs));
    return new Play(Stream.concat(path.stream().map(Position::state), last).toList(), -1);
  }

  public boolean isFinite() {
    return loop < 0;
  }
}
