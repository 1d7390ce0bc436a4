package gr1.core.repair;

import gr1.core.diagnosis.Check;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.limit.MemoryLimit;
import gr1.core.limit.StopReason;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.Workers;
import gr1.core.repair.search.RefinementSearch;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call for repairs: the verdict first, and then the core and the search side by side. */
public final class RepairRun {
  /** More threads than this mostly play games that turn out not to be needed. */
  private static final int MOST_WORKERS = 8;

  private final Specification specification;
  private final RepairOptions options;
  private final OrderMemory order;
  private final RepairMemory memory;
  private final SearchFindings findings;

  /** The turns are those of Algorithm 2, for whoever studies the search itself. */
  public RepairRun(
      Specification specification,
      RepairOptions options,
      OrderMemory order,
      RepairMemory memory,
      Consumer<RepairResult> progress,
      Consumer<RefinementSearch.Turn<CandidateAssumption>> turns) {
    this.specification = specification;
    this.options = options;
    this.order = order;
    this.memory = memory;
    findings = new SearchFindings(options, progress, turns);
  }

  public RepairResult run(Budget budget) {
    CompletableFuture<CheckResult> verdict = new CompletableFuture<>();
    Consumer<CheckResult> publish =
        result -> {
          findings.checked(result);
          verdict.complete(result);
        };
    Future<?> explained =
        AnalysisThreads.start(
            () -> {
              try {
                publish.accept(new Check(specification, budget, order).explained(publish));
                return true;
              } catch (RuntimeException | Error e) {
                verdict.completeExceptionally(e);
                throw e;
              }
            });
    CheckResult bare = AnalysisThreads.await(verdict);
    StopReason stopped = bare.verdict() == Verdict.UNREALIZABLE ? search(budget) : bare.stopped();
    AnalysisThreads.await(explained, findings::report);
    return findings.result(stopped);
  }

  private @Nullable StopReason search(Budget budget) {
    try {
      AnalysisThreads.await(AnalysisThreads.start(() -> explore(budget)), findings::report);
      return null;
    } catch (AnalysisStopped e) {
      return e.reason();
    }
  }

  private SearchFindings explore(Budget budget) {
    if (!options.raw() || !search(specification, budget, true)) {
      boolean responses = specification.vocabulary().ourLanguage();
      search(responses ? specification.withRoomForAResponse() : specification, budget, false);
    }
    return findings;
  }

  /**
   * Returns whether that has settled the question. If a raw search has not, the full one runs until
   * its first repair, so that both give the same answer.
   */
  private boolean search(Specification played, Budget budget, boolean raw) {
    int count = Math.max(1, Math.min(MOST_WORKERS, options.threads()));
    Set<Variable> avoided = options.steering().avoidedIn(played);
    try (RefinementContext context = new RefinementContext(played, avoided, budget, order);
        Workers workers = new Workers(context, count, budget);
        Rejections rejections = new Rejections(context);
        MemoryLimit.Share queue = budget.memory().share()) {
      options.steering().rejected().forEach(rejected -> rejections.add(rejected, budget, order));
      if (raw) {
        return new RawExploration(context, workers, rejections, options, findings)
            .run(queue, options.max());
      }
      new Exploration(context, workers, rejections, options, queue, findings)
          .run(memory, specification);
      return true;
    }
  }
}
