package gr1.core.limit;

/**
 * An account of bytes that analyses on any threads draw from, so that together they stay within it.
 */
public final class MemoryLimit {
  /**
   * Growth leaves this part of the limit free, so that a small analysis can start beside a large.
   */
  private static final int RESERVED_PART = 8;

  private final long bytes;
  private long used;
  private long peak;

  /** A limit of this many bytes, but no more than half of the heap. */
  public MemoryLimit(long bytes) {
    this.bytes = Math.min(bytes, Runtime.getRuntime().maxMemory() / 2);
  }

  public long bytes() {
    return bytes;
  }

  /** The bytes that open shares hold now. */
  public synchronized long used() {
    return used;
  }

  /** The most bytes that were held at one time. */
  public synchronized long peak() {
    return peak;
  }

  /** Opens a share that holds nothing yet. */
  public Share share() {
    return new Share();
  }

  /** What one table or queue holds of the limit. Closing gives it back. */
  public final class Share implements AutoCloseable {
    private long held;
    private boolean closed;

    private Share() {}

    /**
     * Grows towards the wanted bytes as far as the limit allows, and returns what it then holds.
     */
    public long growTo(long wanted) {
      synchronized (MemoryLimit.this) {
        long ceiling = held == 0 ? bytes : bytes - bytes / RESERVED_PART;
        long more = closed ? 0 : Math.max(0, Math.min(wanted - held, ceiling - used));
        held += more;
        used += more;
        peak = Math.max(peak, used);
        return held;
      }
    }

    /** Grows to the needed bytes, or stops the analysis. */
    public void require(long needed) {
      if (growTo(needed) < needed) {
        throw new AnalysisStopped(StopReason.MEMORY);
      }
    }

    @Override
    public void close() {
      synchronized (MemoryLimit.this) {
        used -= held;
        held = 0;
        closed = true;
      }
    }
  }
}
