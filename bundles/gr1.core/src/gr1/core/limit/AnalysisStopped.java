package gr1.core.limit;

/** Unwinds an analysis whose budget is spent. */
public final class AnalysisStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final StopReason reason;

  public AnalysisStopped(StopReason reason) {
    super(reason.clause(), null, false, false);
    this.reason = reason;
  }

  public StopReason reason() {
    return reason;
  }
}
