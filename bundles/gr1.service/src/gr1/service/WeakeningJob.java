package gr1.service;

import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.lang.model.Monitor;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.FileAnalysis;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Searches for weakenings of the guarantees, and publishes them as they come. */
final class WeakeningJob extends FileJob {
  private final Loaded loaded;
  private final @Nullable CheckResult check;
  private final OrderMemory order;
  private final Duration time;
  private final boolean longer;

  WeakeningJob(
      Resources resources,
      FileAnalysis analysis,
      OrderMemory order,
      Duration time,
      boolean longer) {
    super(
        "Searching for weakenings in " + analysis.file().name(),
        JobPool.WEAKENINGS,
        resources,
        analysis.file());
    this.loaded = Objects.requireNonNull(analysis.loaded());
    this.check = analysis.check();
    this.order = order;
    this.time = time;
    this.longer = longer;
  }

  @Override
  void work(Monitor monitor) {
    Analyzer analyzer = new Analyzer(Objects.requireNonNull(loaded.specification()), order);
    int max = longer ? 0 : WeakeningResult.USUAL_COUNT;
    Consumer<WeakeningResult> progress =
        soFar -> {
          found(soFar);
          monitor.report(soFar.weakenings().size() + " found", 0);
        };
    found(analyzer.weaken(loaded, check, max, resources.budget(time, monitor), progress));
  }

  /** A longer search starts afresh, and must not take away what the user has already seen. */
  private void found(WeakeningResult result) {
    publish(
        old -> {
          List<Weakening> shown =
              old.weakenings().size() > result.weakenings().size()
                  ? old.weakenings()
                  : result.weakenings();
          return old.withWeakening(
              old.weakening()
                  .showing(
                      new WeakeningResult(
                          result.check(),
                          shown,
                          result.hopeless(),
                          result.games(),
                          result.stopped())));
        });
  }

  @Override
  void ended(String failure) {
    publish(last -> last.withWeakening(last.weakening().ended(failure)));
  }
}
