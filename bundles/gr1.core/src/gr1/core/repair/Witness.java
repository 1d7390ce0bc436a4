package gr1.core.repair;

import gr1.core.bdd.Diagram;
import gr1.core.bias.Interpolation;
import gr1.core.bias.Multivar;
import gr1.core.counterstrategy.Counterstrategy;
import gr1.core.counterstrategy.Win;
import gr1.core.game.Arena;
import gr1.core.phrase.Prohibition;
import gr1.core.spec.Expr;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A counterstrategy as the search stores it: outside any factory, with its candidates. */
final class Witness {
  final Diagram diagram;
  final List<Prohibition> candidates;

  /** What is known of c ⊨ ψ. */
  final Map<Prohibition, Boolean> satisfied = new HashMap<>();

  private Witness(Diagram diagram, List<Prohibition> candidates) {
    this.diagram = diagram;
    this.candidates = candidates;
    candidates.forEach(candidate -> satisfied.put(candidate, false));
  }

  /** Solves the refined game. Null if it is realizable. */
  static @Nullable Witness of(Arena arena, List<Prohibition> refinement, RepairOptions options) {
    Win win = Win.of(arena.game().assuming(Prohibition.assumptions(refinement)));
    if (win == null) {
      return null;
    }
    Set<Prohibition> proposed = new LinkedHashSet<>();
    if (options.biases() != RepairOptions.Biases.MULTIVAR) {
      proposed.addAll(Interpolation.candidates(arena, win));
    }
    if (options.biases() != RepairOptions.Biases.INTERPOLATION) {
      long seed = 31 * options.seed() + Set.copyOf(refinement).hashCode();
      proposed.addAll(Multivar.candidates(arena, win, new Random(seed)));
    }
    List<Prohibition> candidates =
        proposed.stream()
            .filter(candidate -> !satisfies(arena, win.counterstrategy(), candidate))
            .sorted(
                Comparator.comparingInt(Prohibition::literals)
                    .thenComparing(Prohibition::kind, Comparator.reverseOrder()))
            .toList();
    return new Witness(win.counterstrategy().export(), candidates);
  }

  static boolean satisfies(Arena arena, Counterstrategy strategy, Prohibition candidate) {
    Expr formula = candidate.assumption().formula();
    return arena
        .bdds()
        .scoped(() -> strategy.satisfies(candidate.kind(), arena.encoding().encode(formula)));
  }
}
