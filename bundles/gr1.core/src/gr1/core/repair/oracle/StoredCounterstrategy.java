package gr1.core.repair.oracle;

import gr1.core.bdd.Diagram;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.strategy.Counterstrategy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A counterstrategy outside any BDD manager, with the candidates that the biases drew from it. */
public final class StoredCounterstrategy {
  final Diagram diagram;
  private final List<CandidateAssumption> candidates;

  /** What is known of c ⊨ ψ. A search that has been cancelled may still be adding to it. */
  final Map<CandidateAssumption, Boolean> satisfied = new ConcurrentHashMap<>();

  /** Each of the candidates eliminates the counterstrategy. */
  public StoredCounterstrategy(Counterstrategy strategy, List<CandidateAssumption> candidates) {
    this.diagram = strategy.export();
    this.candidates = candidates;
    candidates.forEach(candidate -> satisfied.put(candidate, false));
  }

  /** Solves the refined game, and draws no candidates. Null if it is realizable. */
  public static @Nullable StoredCounterstrategy of(
      RefinementContext context, List<CandidateAssumption> refinement) {
    Counterstrategy strategy = Counterstrategy.of(context.refined(refinement));
    return strategy == null ? null : new StoredCounterstrategy(strategy, List.of());
  }

  public List<CandidateAssumption> candidates() {
    return candidates;
  }

  /** c ⊨ ψ. */
  public static boolean satisfies(
      RefinementContext context, Counterstrategy strategy, CandidateAssumption candidate) {
    Assumption assumption = candidate.assumption();
    return context
        .bdds()
        .scoped(
            () ->
                candidate.isResponse()
                    ? strategy.responds(
                        strategy.perMode(Counterstrategy.Mode::recurrent),
                        context.encode(assumption.cause()),
                        context.encode(assumption.effect()))
                    : candidate.parts().stream()
                        .allMatch(
                            part ->
                                strategy.satisfies(part.kind(), context.encode(candidate, part))));
  }
}
