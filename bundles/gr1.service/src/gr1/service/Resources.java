package gr1.service;

import gr1.core.limit.Budget;
import gr1.core.limit.MemoryLimit;
import java.time.Duration;

/** What all jobs of a service share: the host, the results, and one limit on memory. */
final class Resources {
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

  Budget checkBudget(ServiceJob.Monitor monitor) {
    return budget(host.settings().checkTime(), monitor);
  }
}
