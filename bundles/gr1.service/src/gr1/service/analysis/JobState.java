package gr1.service.analysis;

import org.jspecify.annotations.Nullable;

/**
 * How far a background job on a file has come.
 *
 * @param result what it has found so far
 * @param failure completes "ended because" if the engine could not return; otherwise empty
 */
public record JobState<T>(boolean running, @Nullable T result, String failure) {
  public static <T> JobState<T> none() {
    return new JobState<>(false, null, "");
  }

  public JobState<T> started() {
    return new JobState<>(true, result, "");
  }

  public JobState<T> showing(T newer) {
    return new JobState<>(running, newer, failure);
  }

  public JobState<T> ended(String why) {
    return new JobState<>(false, result, why);
  }
}
