package gr1.service;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.Outcome;
import gr1.service.analysis.Request;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a request within the limits of a check, and hands its value to whoever asked. */
final class RequestJob<T> extends ServiceJob {
  private final Request<T> work;
  private final Consumer<T> onResult;
  private final Consumer<String> onFailure;
  private volatile @Nullable T result;

  RequestJob(
      String name,
      JobPool pool,
      Resources resources,
      Request<T> work,
      Consumer<T> onResult,
      Consumer<String> onFailure) {
    super(name, pool, resources);
    this.work = work;
    this.onResult = onResult;
    this.onFailure = onFailure;
  }

  @Override
  void work(Monitor monitor) {
    Outcome<T> outcome = work.run(resources.checkBudget(monitor));
    if (outcome.stopped() != null) {
      throw new AnalysisStopped(outcome.stopped());
    }
    result = outcome.value();
  }

  @Override
  void ended(String failure) {
    Optional.ofNullable(result).ifPresentOrElse(onResult, () -> onFailure.accept(failure));
  }
}
