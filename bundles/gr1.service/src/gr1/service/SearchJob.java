package gr1.service;

import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.Steering;
import gr1.lang.model.Monitor;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.FileAnalysis.Search;
import gr1.service.analysis.SpecDocument;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Searches for repairs, and publishes them as they come. */
final class SearchJob extends FileJob {

  private final Loaded loaded;
  private final Analyzer analyzer;
  private final RepairMemory memory;
  private final RepairOptions options;
  private final Duration time;
  private final Search earlier;

  /**
   * Prepares a search.
   *
   * @param round 0 for the first search; each "search longer" adds one; from 2 on, each doubles the
   *     time
   * @param earlier the search that this one repeats at greater length, or none; with what is ruled
   *     out
   */
  SearchJob(
      Resources resources,
      SpecDocument file,
      Loaded loaded,
      OrderMemory order,
      RepairMemory memory,
      int round,
      Search earlier) {
    super("Searching for repairs of " + file.name(), JobPool.SEARCHES, resources, file);
    Host.Settings settings = resources.host().settings();
    this.loaded = loaded;
    this.analyzer = new Analyzer(Objects.requireNonNull(loaded.specification()), order);
    this.memory = memory;
    this.earlier = earlier;
    this.options = options(settings, round > 0);
    this.time = resources.searchTime(round - 1);
  }

  /** A search that the user did not ask to prolong leaves one core to typing and checking. */
  private static RepairOptions options(Host.Settings settings, boolean longer) {
    RepairOptions usual = RepairOptions.DEFAULT;
    return new RepairOptions(
        settings.strategy(),
        settings.biases(),
        longer ? 0 : usual.max(),
        usual.seed(),
        false,
        longer ? usual.threads() : Math.max(1, usual.threads() - 1));
  }

  @Override
  void work(Monitor monitor) {
    Budget budget = resources.budget(time, monitor);
    Consumer<RepairResult> progress =
        soFar -> {
          found(soFar);
          monitor.report(
              soFar.repairs().size() + " found, " + soFar.statistics().explored() + " explored",
              (int) time.minus(budget.remaining()).multipliedBy(100).dividedBy(time));
        };
    // What an edit has made meaningless rules nothing out.
    Steering steering = earlier.exclusions().in(loaded, unfit -> {});
    found(analyzer.repair(options.steered(steering), budget, memory, progress));
  }

  private void found(RepairResult result) {
    RepairResult shown = caughtUp(result) ? result : withEarlierRepairs(result);
    publish(old -> old.withSearch(old.search().showing(shown)));
  }

  /** A longer search starts afresh, and must not take away what the user has already seen. */
  private boolean caughtUp(RepairResult result) {
    RepairResult before = earlier.result();
    return before == null
        || before.repairs().isEmpty()
        || (!result.repairs().isEmpty()
            && (result.exhausted()
                || result.statistics().explored() >= before.statistics().explored()));
  }

  private RepairResult withEarlierRepairs(RepairResult result) {
    List<Repair> repairs = earlier.repairs();
    return new RepairResult(
        result.check(),
        repairs,
        RepairResult.Repairable.YES,
        List.of(),
        result.exhausted(),
        result.statistics(),
        result.stopped());
  }

  @Override
  void ended(String failure) {
    publish(last -> last.withSearch(last.search().ended(failure)));
  }
}
