package gr1.core.repair;

import gr1.core.bdd.Diagram;
import gr1.core.repair.bias.Interpolation;
import gr1.core.repair.bias.Multivar;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Expr;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.CounterstrategyAnalysis;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A counterstrategy as the search stores it: outside any factory, with its candidates. */
final class StoredCounterstrategy {
  final Diagram diagram;
  final List<CandidateAssumption> candidates;

  /** What is known of c ⊨ ψ. */
  final Map<CandidateAssumption, Boolean> satisfied = new HashMap<>();

  private StoredCounterstrategy(Diagram diagram, List<CandidateAssumption> candidates) {
    this.diagram = diagram;
    this.candidates = candidates;
    candidates.forEach(candidate -> satisfied.put(candidate, false));
  }

  /** Solves the refined game. Null if it is realizable. */
  static @Nullable StoredCounterstrategy of(
      RefinementContext arena, List<CandidateAssumption> refinement, RepairOptions options) {
    CounterstrategyAnalysis win =
        CounterstrategyAnalysis.of(
            arena.game().assuming(CandidateAssumption.assumptions(refinement)));
    if (win == null) {
      return null;
    }
    Set<CandidateAssumption> proposed = new LinkedHashSet<>();
    if (options.biases() != RepairOptions.Biases.MULTIVAR) {
      proposed.addAll(Interpolation.candidates(arena, win));
    }
    if (options.biases() != RepairOptions.Biases.INTERPOLATION) {
      long seed = 31 * options.seed() + Set.copyOf(refinement).hashCode();
      proposed.addAll(Multivar.candidates(arena, win, new Random(seed)));
    }
    List<CandidateAssumption> candidates =
        proposed.stream()
            .filter(candidate -> !satisfies(arena, win.counterstrategy(), candidate))
            .sorted(
                Comparator.comparingInt(CandidateAssumption::literals)
                    .thenComparing(CandidateAssumption::kind, Comparator.reverseOrder()))
            .toList();
    return new StoredCounterstrategy(win.counterstrategy().export(), candidates);
  }

  static boolean satisfies(
      RefinementContext arena, Counterstrategy strategy, CandidateAssumption candidate) {
    Expr formula = candidate.assumption().formula();
    return arena
        .bdds()
        .scoped(() -> strategy.satisfies(candidate.kind(), arena.encoding().encode(formula)));
  }
}
