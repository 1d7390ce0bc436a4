package gr1.service;

import gr1.core.repair.RepairOptions;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A host whose jobs wait until the test runs them, so that each race has one outcome. */
final class SteppedHost implements Host {
  final Deque<Queued> queue = new ArrayDeque<>();
  final List<Throwable> faults = new ArrayList<>();
  boolean checkOnSave = true;
  Duration checkTime = Duration.ofMinutes(1);
  long memoryBytes = 256L << 20;

  /** A job and its monitor. */
  static final class Queued implements ServiceJob.Monitor {
    final ServiceJob job;
    volatile boolean cancelled;

    Queued(ServiceJob job) {
      this.job = job;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void report(String step, int percent) {}

    void run() {
      if (!cancelled) {
        job.run(this);
      }
      job.finish();
    }
  }

  @Override
  public Settings settings() {
    RepairOptions usual = RepairOptions.DEFAULT;
    return new Settings(
        checkOnSave,
        checkTime,
        Duration.ofMinutes(1),
        memoryBytes,
        usual.strategy(),
        usual.biases());
  }

  @Override
  public Runnable schedule(ServiceJob job) {
    Queued queued = new Queued(job);
    if (job.pool() != JobPool.WARM_UP) {
      queue.add(queued);
    }
    return () -> queued.cancelled = true;
  }

  @Override
  public void log(String message, Throwable fault) {
    faults.add(fault);
  }

  /** The pools of the jobs that wait and are not cancelled, in order. */
  List<JobPool> waiting() {
    return queue.stream().filter(each -> !each.cancelled).map(each -> each.job.pool()).toList();
  }

  void runAll() {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
  }
}
