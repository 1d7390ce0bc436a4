package gr1.core.diagnosis;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.game.Verdict;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One realizability check, which keeps its verdict when the budget runs out during the explanation.
 */
public final class Check {
  private final Specification specification;
  private final Budget budget;
  private final OrderMemory order;
  private final long start = System.nanoTime();
  private final List<Bdd> starved = new ArrayList<>();
  private @Nullable CheckResult bare;

  public Check(Specification specification, Budget budget, OrderMemory order) {
    this.specification = specification;
    this.budget = budget;
    this.order = order;
  }

  public CheckResult verdict() {
    return run((game, verdict) -> verdict);
  }

  public CheckResult explained(Consumer<CheckResult> onVerdict) {
    return run(
        (game, result) -> {
          onVerdict.accept(result);
          return result.verdict() == Verdict.REALIZABLE
              ? new CheckResult(
                  result.verdict(), result.millis(), List.of(), Vacuities.find(game), null)
              : new CheckResult(
                  result.verdict(),
                  result.millis(),
                  Cores.explain(game.encoding(), starved),
                  null,
                  null);
        });
  }

  private CheckResult run(BiFunction<Game, CheckResult, CheckResult> explain) {
    try {
      return AnalysisThreads.run(
          () -> {
            try (Encoding encoding = new Encoding(specification, budget, order)) {
              Game game = Game.of(encoding);
              boolean realizable = Solver.isRealizable(game, Solver.starved(starved));
              Verdict verdict = realizable ? Verdict.REALIZABLE : Verdict.UNREALIZABLE;
              CheckResult result = new CheckResult(verdict, millis(), List.of(), null, null);
              bare = result;
              encoding.rememberOrder(order);
              return explain.apply(game, result);
            }
          });
    } catch (AnalysisStopped e) {
      return bare == null
          ? new CheckResult(Verdict.UNKNOWN, millis(), List.of(), null, e.reason())
          : new CheckResult(bare.verdict(), bare.millis(), List.of(), null, e.reason());
    }
  }

  private double millis() {
    return (System.nanoTime() - start) / 1e6;
  }
}
