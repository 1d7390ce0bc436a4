package gr1.core.repair;

import gr1.core.repair.bias.Interpolation;
import gr1.core.repair.bias.Multivar;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.repair.oracle.Workers;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.CounterstrategyAnalysis;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Algorithm 2 with the paper's two biases. */
final class PaperSearch {
  /** How far down the queue games are sought for idle cores. Most entries need none. */
  private static final int LOOKAHEAD = 32;

  final GameOracle oracle;
  final CountedSearch search;
  private final int threads;

  PaperSearch(
      RefinementContext context,
      Workers workers,
      PairwiseImplication implication,
      RepairOptions options,
      SearchFindings findings) {
    oracle = new GameOracle(context, workers, implication, (own, psi) -> solve(own, psi, options));
    search = new CountedSearch(oracle, options.strategy(), findings);
    threads = options.threads();
  }

  /** The biases run where the game was solved, as they need more than the counterstrategy. */
  private static @Nullable StoredCounterstrategy solve(
      RefinementContext context, List<CandidateAssumption> refinement, RepairOptions options) {
    CounterstrategyAnalysis analysis = CounterstrategyAnalysis.of(context.refined(refinement));
    if (analysis == null) {
      return null;
    }
    Set<CandidateAssumption> proposed = new LinkedHashSet<>();
    if (options.biases() != RepairOptions.Biases.MULTIVAR) {
      proposed.addAll(Interpolation.candidates(context, analysis));
    }
    if (options.biases() != RepairOptions.Biases.INTERPOLATION) {
      long seed = 31 * options.seed() + Set.copyOf(refinement).hashCode();
      proposed.addAll(Multivar.candidates(context, analysis, new Random(seed)));
    }
    Counterstrategy strategy = analysis.counterstrategy();
    List<CandidateAssumption> candidates =
        proposed.stream()
            .filter(candidate -> !StoredCounterstrategy.satisfies(context, strategy, candidate))
            .sorted(
                Comparator.<CandidateAssumption>comparingInt(each -> each.literals())
                    .thenComparing(CandidateAssumption::kind, Comparator.reverseOrder()))
            .toList();
    return new StoredCounterstrategy(strategy, candidates);
  }

  /** One turn. Returns its solution, if that is new. */
  @Nullable List<CandidateAssumption> step() {
    if (threads > 1) {
      oracle.prepare(search.upcoming(LOOKAHEAD), threads);
    }
    return search.step();
  }

  /** In games. */
  long effort() {
    return oracle.games() + search.effortBesideGames();
  }

  Statistics statistics() {
    return search.statistics(oracle);
  }
}
