package gr1.service;

/** Each kind of work has its own pool, so that a save never queues behind a search or a build. */
public enum JobPool {
  /** Wide enough that two slow files do not hold up the one that is being edited. */
  OPEN_FILES(3),
  /** Nobody waits for these, so they take one core at most. */
  OTHER_FILES(1),
  /** A long search in one file leaves room for a search in the next. */
  SEARCHES(2),
  /** Beside the search for repairs, as the fault may lie on either side. */
  WEAKENINGS(2),
  /** A view shows one at a time, but the last file's may still be running. */
  DIAGNOSES(2),
  /** What the user has just asked for: the proof of an edit, beside the work of two views. */
  REQUESTS(3),
  WARM_UP(1);

  private final int width;

  JobPool(int width) {
    this.width = width;
  }

  /** How many of its jobs may run at a time. */
  public int width() {
    return width;
  }
}
