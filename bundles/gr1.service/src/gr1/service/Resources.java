package gr1.service;

import gr1.core.limit.Budget;
import gr1.core.limit.MemoryLimit;
import java.time.Duration;

/** What all jobs of a service share: the host, the results, and one limit on memory. */
final class Resources {
  /** Bounds the doubling of the time, so that it cannot overflow. */
  private static final int MAX_DOUBLINGS = 10;

  private final Host host;
  private final AnalysisStore analyses;
  private MemoryLimit memory = new MemoryLimit(0);
  private long memoryBytes;

  Resources(Host host) {
    this.host = host;
    this.analyses = new AnalysisStore(host);
  }

  Host host() {
    return host;
  }

  AnalysisStore analyses() {
    return analyses;
  }

  /** This much time from now. Jobs that run while the limit is changed keep the old one. */
  synchronized Budget budget(Duration time, ServiceJob.Monitor monitor) {
    long wanted = host.settings().memoryBytes();
    if (wanted != memoryBytes) {
      memoryBytes = wanted;
      memory = new MemoryLimit(wanted);
    }
    return Budget.unlimited()
        .withTimeout(time)
        .withMemory(memory)
        .cancelledWhen(monitor::isCancelled);
  }

  /** The time of a search, doubled so many times. */
  Duration searchTime(int doublings) {
    return host.settings()
        .searchTime()
        .multipliedBy(1L << Math.min(Math.max(0, doublings), MAX_DOUBLINGS));
  }

  Budget checkBudget(ServiceJob.Monitor monitor) {
    return budget(host.settings().checkTime(), monitor);
  }
}
