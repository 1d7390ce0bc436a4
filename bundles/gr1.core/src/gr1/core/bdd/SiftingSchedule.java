package gr1.core.bdd;

/**
 * When to sift, and for how long. Sifting gets a fixed share of the time that operations have
 * taken, so that a quick analysis never pays for it and a slow one always gets it.
 */
final class SiftingSchedule {
  private static final double SHARE = Tune.d("share", 1);
  private static final long FIRST_NANOS = Tune.i("firstms", 15) * 1_000_000L;
  private static final int FIRST_NODES = Tune.i("first", 20_000);

  /** An operation is cut short for sifting when it has made this many nodes more than expected. */
  private static final int BLOW_UP = Tune.i("abort", 200_000);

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

  /** Due when the live nodes have doubled, or the time has tripled. */
  boolean isDue(int live) {
    return live > dueNodes || operating > dueAt;
  }

  boolean isBlowingUp(int live) {
    return live > BLOW_UP + 2 * dueNodes;
  }

  /** Growth is the cheaper to undo the earlier it is met, so large diagrams get time on credit. */
  long allowanceNanos(int live) {
    return Math.max((long) (operating * SHARE) - sifting, live > dueNodes ? live * (long) Tune.i("credit", 2000) : 0);
  }

  void sifted(int before, int after, long nanos) {
    sifting += nanos;
    boolean gained = after < before * 0.8;
    dueNodes = Math.max(FIRST_NODES, (long) (after * (gained ? 2 : 4) * Tune.d("regrow", 1)));
    dueAt = Math.max((long) (operating * (gained ? Tune.d("soon", 2) : Tune.d("late", 4))), (long) ((sifting + nanos) / SHARE));
  }
}
