package gr1.core.diagnosis;

import gr1.core.game.SolvedGame;
import org.jspecify.annotations.Nullable;

/** The game that a file's last check solved. Keep one per file; it is thread-safe. */
public final class CheckMemory {
  /** About a megabyte, so that a workspace of many files stays small. */
  private static final int MOST_NODES = 100_000;

  private volatile @Nullable SolvedGame last;

  @Nullable SolvedGame recall() {
    return last;
  }

  void remember(SolvedGame game) {
    last = game.nodes() <= MOST_NODES ? game : null;
  }
}
