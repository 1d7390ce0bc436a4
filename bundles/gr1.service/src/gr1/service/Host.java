package gr1.service;

import gr1.core.repair.RepairOptions;
import java.time.Duration;

/** What the service needs of the front end that runs it. Calls come on any thread. */
public interface Host {
  /** The user's settings as they are now. */
  Settings settings();

  /**
   * Runs the job in the background, as its pool allows, and then calls {@link ServiceJob#finish},
   * even if it was cancelled before it started. Returns what cancels it.
   */
  Runnable schedule(ServiceJob job);

  /** Records a fault of ours. */
  void log(String message, Throwable fault);

  /** The limits and choices of the analyses. The memory is for all of them together. */
  record Settings(
      boolean checkOnSave,
      Duration checkTime,
      Duration searchTime,
      long memoryBytes,
      RepairOptions.Strategy strategy,
      RepairOptions.Biases biases) {}
}
