package gr1.core.bdd;

/**
 * When to sift, and for how long. Sifting gets as much time as operations have taken, so that a
 * quick analysis never pays for it and a slow one always gets it.
 */
final class SiftingSchedule {
  /** An analysis that stays below both of these ends sooner without sifting. */
  private static final long FIRST_NANOS = 15_000_000;

  private static final int FIRST_NODES = 20_000;

  /** An operation is cut short for sifting when it has made this many nodes more than expected. */
  private static final int BLOW_UP = 200_000;

  /**
   * Growth is the cheaper to undo the earlier it is met, so each node gets this many visits on
   * credit. A credit of time would let the nodes outgrow the sifting on a slow or busy automaton.
   */
  private static final long CREDIT_VISITS = 64;

  /** When the table is full, the alternative to sifting is giving up. */
  private static final long LAST_CREDIT_VISITS = 512;

  private long operating;
  private long sifting;
  private long dueAt = FIRST_NANOS;
  private long dueNodes = FIRST_NODES;

  void operated(long nanos) {
    operating += nanos;
  }

  long operatingNanos() {
    return operating;
  }

  boolean isDue(int live) {
    return live > dueNodes || operating > dueAt;
  }

  boolean isBlowingUp(int live) {
    return live > BLOW_UP + 2 * dueNodes;
  }

  Sifting.Allowance allowance(int live, boolean full) {
    long credit = full ? LAST_CREDIT_VISITS : live > dueNodes ? CREDIT_VISITS : 0;
    return new Sifting.Allowance(operating - sifting, live * credit);
  }

  /**
   * The next one is due when nodes or time have doubled; twice as late if this one gained little.
   */
  void sifted(int before, int after, long nanos) {
    sifting += nanos;
    long factor = after < before * 0.8 ? 2 : 4;
    dueNodes = Math.max(FIRST_NODES, after * factor);
    dueAt = Math.max(operating * factor, sifting + nanos);
  }
}
