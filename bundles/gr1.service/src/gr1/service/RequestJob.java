package gr1.service;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.Outcome;
import gr1.service.analysis.Request;
import java.util.function.Consumer;

/** Runs a request within the limits of a check, and hands its value to whoever asked. */
final class RequestJob<T> extends ServiceJob {
  private final Request<T> work;
  private final Consumer<T> onResult;
  private final Consumer<String> onFailure;
  private volatile boolean answered;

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
    T value = outcome.value();
    if (value != null) {
      // Here and not in ended: a host may count the job as over before it calls that.
      answered = true;
      onResult.accept(value);
    }
  }

  @Override
  void ended(String failure) {
    if (!answered) {
      onFailure.accept(failure);
    }
  }
}
