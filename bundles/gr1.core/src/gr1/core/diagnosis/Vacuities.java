package gr1.core.diagnosis;

import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for a bad reason behind a verdict of realizable. */
public final class Vacuities {
  private Vacuities() {}

  public static @Nullable Vacuity find(Game game) {
    Encoding encoding = game.encoding();
    Predicate<Game> blockable = g -> Solver.isRealizable(g.blocking());
    // Inconsistent assumptions are blockable too, so a sound file pays for one game only.
    if (!game.bdds().scoped(() -> blockable.test(game))) {
      return null;
    }
    Predicate<Constraint> assumed = Cores.restrictedTo(List.of());
    Predicate<Game> inconsistent = g -> !Plays.exists(g);
    if (!Cores.test(encoding, assumed, inconsistent)) {
      return new Vacuity(Vacuity.Kind.BLOCKABLE, atFault(encoding, constraint -> true, blockable));
    }
    List<Statement> assumptions = atFault(encoding, assumed, inconsistent);
    return assumptions.isEmpty()
        ? new Vacuity(Vacuity.Kind.NO_INFINITE_PLAY, Cores.monitorsAtFault(encoding, inconsistent))
        : new Vacuity(Vacuity.Kind.INCONSISTENT, assumptions);
  }

  private static List<Statement> atFault(
      Encoding encoding, Predicate<Constraint> among, Predicate<Game> property) {
    return MinimalSubset.of(
        encoding.specification().statements(Statement.Role.ASSUMPTION),
        kept ->
            Cores.test(
                encoding,
                among.and(c -> c.player() == Player.SYSTEM || kept.contains(c.source())),
                property));
  }
}
