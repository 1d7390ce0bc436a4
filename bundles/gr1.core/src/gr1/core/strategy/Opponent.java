package gr1.core.strategy;

import gr1.core.limit.Budget;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A strategy that moves for one player of a {@link Simulation}, while the user is the other. */
public interface Opponent {
  /** The variables to show, in the order to show them. */
  List<Variable> variables();

  /** The turn after another, or the first. Each pick is granted if it goes with those before it. */
  Turn turn(@Nullable Turn last, List<Map.Entry<Variable, Long>> picks, Budget budget);

  /** What has just happened, and what it means. */
  String sentence(Simulation play);
}
