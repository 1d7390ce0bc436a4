package gr1.core.bdd;

/**
 * When to sift, and for how long. Sifting may visit a node for each step that operations have
 * taken, so that a quick analysis never pays for it and a slow one always gets it. Work is counted,
 * never timed, so the same problem gets the same orders on every run.
 */
final class SiftingSchedule {
  /** An analysis that stays below both of these ends sooner without sifting. */
  private static final long FIRST_WORK = 300_000;

  private static final int FIRST_LIVE = 20_000;

  /** An operation is cut short for sifting when it has made this many nodes more than expected. */
  private static final int BLOW_UP = 1_000_000;

  /**
   * Growth is cheaper to undo when it is met early, so each node gets this many visits on credit.
   */
  private static final long CREDIT_VISITS = 12;

  /** When the table is full, the alternative to sifting is giving up. */
  private static final long LAST_CREDIT_VISITS = 512;

  private long visited;
  private long dueWork = FIRST_WORK;
  private long dueNodes = FIRST_LIVE;

  boolean isDue(int live, long work) {
    return live > dueNodes || work > dueWork;
  }

  /** The nodes that one operation may make. */
  long blowUp() {
    return BLOW_UP + 2 * dueNodes;
  }

  /** The nodes that a sifting may visit now. */
  long allowance(int live, long work, boolean full) {
    long credit =
        full ? LAST_CREDIT_VISITS : work > dueWork && live <= dueNodes ? 0 : CREDIT_VISITS;
    return Math.max(work - visited, live * credit);
  }

  /** The next is due when nodes or work have doubled; twice as late if this one gained little. */
  void sifted(int before, int after, long work, long visits) {
    visited += visits;
    long factor = after < before * 0.8 ? 2 : 4;
    dueNodes = Math.max(FIRST_LIVE, after * factor);
    dueWork = Math.max(work * factor, visited + visits);
  }
}
