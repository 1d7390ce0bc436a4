package gr1.core.diagnosis;

import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.IncrementalSolver;
import gr1.core.game.Verdict;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One realizability check, which keeps its verdict when the budget runs out during the explanation.
 */
public final class Check {
  private final Specification specification;
  private final Budget budget;
  private final OrderMemory order;
  private final CheckMemory memory;
  private final long start = System.nanoTime();

  private @Nullable CheckResult bare;

  public Check(Specification specification, Budget budget, OrderMemory order) {
    this(specification, budget, order, new CheckMemory());
  }

  public Check(Specification specification, Budget budget, OrderMemory order, CheckMemory memory) {
    this.memory = memory;
    this.specification = specification;
    this.budget = budget;
    this.order = order;
  }

  public CheckResult verdict() {
    return run(game -> conclude(game, IncrementalSolver.decide(game, memory.recall())));
  }

  public CheckResult explained(Consumer<CheckResult> onVerdict) {
    return run(
        game -> {
          IncrementalSolver.Decision decision = IncrementalSolver.decide(game, memory.recall());
          CheckResult result = conclude(game, decision);

          memory.remember(decision.export());
          onVerdict.accept(result);
          return decision.isRealizable()
              ? new CheckResult(
                  result.verdict(), result.millis(), List.of(), Vacuities.find(game), null)
              : new CheckResult(
                  result.verdict(),
                  result.millis(),
                  Cores.explain(game.encoding(), decision.starved()),
                  null,
                  null);
        });
  }

  private CheckResult conclude(Game game, IncrementalSolver.Decision decision) {
    Verdict verdict = decision.isRealizable() ? Verdict.REALIZABLE : Verdict.UNREALIZABLE;
    CheckResult result = new CheckResult(verdict, millis(), List.of(), null, null);
    bare = result;
    game.encoding().rememberOrder(order);
    return result;
  }

  private CheckResult run(Function<Game, CheckResult> analysis) {
    try {
      return AnalysisThreads.run(
          () -> {
            try (Encoding encoding = new Encoding(specification, budget, order)) {
              try {
                return analysis.apply(Game.of(encoding));
              } finally {
                // A check that the next save has cut short has found a better order all the same.
                if (bare == null) {
                  encoding.rememberOrder(order);
                }
              }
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
