package gr1.core.limit;

/** Why an analysis ended before its answer. */
public enum StopReason {
  CANCELLED("it was cancelled"),
  TIME("the time limit ran out"),
  MEMORY("the memory limit was reached");

  private final String clause;

  StopReason(String clause) {
    this.clause = clause;
  }

  /** Completes "gave up because". */
  public String clause() {
    return clause;
  }
}
