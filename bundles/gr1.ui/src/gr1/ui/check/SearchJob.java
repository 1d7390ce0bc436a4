package gr1.ui.check;

import gr1.core.Engine;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.Analysis.Search;
import gr1.ui.analysis.SpecFile;
import gr1.ui.preferences.Preferences;
import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;

/** Searches for repairs, and publishes them as they come. */
final class SearchJob extends AnalysisJob {
  private final Specification specification;
  private final OrderMemory order;
  private final RepairOptions options;
  private final Duration time;
  private final Search earlier;
  private int millisReported;

  /**
   * Prepares a search.
   *
   * @param round 0 for the first search; each "search longer" adds one, and doubles the time
   * @param earlier the search that this one repeats at greater length, or none
   */
  SearchJob(
      SpecFile file, Specification specification, OrderMemory order, int round, Search earlier) {
    super("Searching for repairs of " + file.name(), file, Lane.SEARCHES);
    this.specification = specification;
    this.order = order;
    this.earlier = earlier;
    this.options = options(round > 0);
    this.time = Preferences.searchTime().multipliedBy(1L << Math.min(Math.max(0, round - 1), 10));
    setPriority(LONG);
  }

  /** A search that the user did not ask to prolong leaves one core to typing and checking. */
  private static RepairOptions options(boolean longer) {
    RepairOptions usual = RepairOptions.DEFAULT;
    return new RepairOptions(
        Preferences.strategy(),
        Preferences.biases(),
        longer ? 0 : usual.max(),
        usual.seed(),
        false,
        longer ? usual.threads() : Math.max(1, usual.threads() - 1));
  }

  @Override
  void analyse(IProgressMonitor monitor) {
    monitor.beginTask(getName(), (int) Math.min(Integer.MAX_VALUE, time.toMillis()));
    Budget budget = Preferences.budget(time).cancelledWhen(monitor::isCanceled);
    found(
        Engine.repair(
            specification,
            options,
            budget,
            order,
            soFar -> {
              found(soFar);
              report(monitor, soFar, time.minus(budget.remaining()));
            }));
  }

  private synchronized void report(IProgressMonitor monitor, RepairResult soFar, Duration spent) {
    int millis = (int) Math.min(Integer.MAX_VALUE, spent.toMillis());
    monitor.worked(Math.max(0, millis - millisReported));
    millisReported = millis;
    monitor.subTask(
        soFar.repairs().size() + " found, " + soFar.statistics().explored() + " explored");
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
  Analysis settled(Analysis last, String reason) {
    return last.withSearch(last.search().ended(reason));
  }
}
