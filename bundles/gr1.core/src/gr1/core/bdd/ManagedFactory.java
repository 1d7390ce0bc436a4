package gr1.core.bdd;

import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.MemoryLimit;
import gr1.core.limit.StopReason;
import java.lang.reflect.Method;

/** A JavaBDD factory that grows with its problem, within a limit. */
final class ManagedFactory {
  /** JavaBDD's quantifier cache confuses variable sets whose node numbers pass 2²⁴. */
  private static final int MAX_NODES = (1 << 24) - 64;

  /** A node, its share of the caches, and the copies made by resizing and sifting. */
  private static final int BYTES_PER_NODE = 80;

  /** Enough for most files, and allocated in a millisecond. */
  private static final int FIRST_NODES = 40_000;

  /** A smaller table would do little but collect. */
  private static final int FEWEST_NODES = 1_000;

  /** The table doubles when a collection frees less than this part of it. */
  private static final double MIN_FREE = 0.6;

  /** The caches grow with the table, until emptying them on each collection costs too much. */
  private static final int NODES_PER_CACHE_ENTRY = 2;

  private static final int MAX_CACHE = 500_000;

  /** Collecting empties the caches, so the table grows to this size while it keeps filling. */
  private static final int ROOMY = 250_000;

  /** The table doubles once operations have taken this long for each of its nodes. */
  private static final int NANOS_PER_NODE = 500;

  /** Unwinds an operation that is blowing up, to try it again in a better order. */
  static final class Overgrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overgrown() {
      super(null, null, false, false);
    }
  }

  final BDDFactory factory;
  private final MemoryLimit.Share memory;
  private final Runnable poll;
  private final SiftingSchedule schedule;
  private int limit;
  private int cachedFor;
  private int live;
  private boolean mayUnwind;

  ManagedFactory(int slots, MemoryLimit account, SiftingSchedule schedule, Runnable poll) {
    this.schedule = schedule;
    this.poll = poll;
    memory = account.share();
    cachedFor = reserve(FIRST_NODES + 4 * slots);
    if (cachedFor < FEWEST_NODES + 4 * slots) {
      memory.close();
      throw new AnalysisStopped(StopReason.MEMORY);
    }
    factory = JFactory.init(cachedFor, cachedFor / NODES_PER_CACHE_ENTRY);
    // Without callbacks the factory prints on every collection and resize.
    factory.registerGCCallback(this, callback("onCollect", BDDFactory.GCStats.class));
    factory.registerResizeCallback(this, callback("onResize", Integer.class));
    factory.setMinFreeNodes(MIN_FREE);
    factory.setVarNum(Math.max(2, slots));
  }

  /** Draws memory for a table of this many nodes, and returns how many the table may now have. */
  private int reserve(int nodes) {
    limit =
        (int) (memory.growTo((long) Math.min(nodes, MAX_NODES) * BYTES_PER_NODE) / BYTES_PER_NODE);
    return limit;
  }

  /** Frees the tables and gives their memory back. */
  void close() {
    factory.done();
    memory.close();
  }

  private static Method callback(String name, Class<?> second) {
    try {
      Method method = ManagedFactory.class.getDeclaredMethod(name, Integer.class, second);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Called by the factory. After a collection its table is whole, so it is safe to throw. */
  void onCollect(Integer before, BDDFactory.GCStats stats) {
    poll.run();
    if (before != 0) {
      return;
    }
    live = stats.nodes - stats.freenodes;
    // The factory decides in whole percents whether to double, right after this call.
    if (stats.freenodes < (MIN_FREE + 0.01) * stats.nodes) {
      reserve(2 * stats.nodes);
    }
    factory.setMaxNodeNum(Math.max(limit, stats.nodes + 1));
    if (mayUnwind && (isFull() || schedule.isBlowingUp(live))) {
      throw new Overgrown();
    } else if (isFull()) {
      throw new AnalysisStopped(StopReason.MEMORY);
    }
  }

  /** Called by the factory. */
  void onResize(Integer oldSize, Integer newSize) {
    poll.run();
  }

  void mayUnwind(boolean allowed) {
    mayUnwind = allowed;
  }

  /** Between operations: grows the table and its caches. */
  void grow() {
    int size = factory.getNodeTableSize();
    if (size < ROOMY
        && schedule.operatingNanos() > (long) size * NANOS_PER_NODE
        && reserve(2 * size) >= 2 * size) {
      factory.setNodeTableSize(2 * size);
      size = factory.getNodeTableSize();
    }
    if (size > cachedFor && cachedFor / NODES_PER_CACHE_ENTRY < MAX_CACHE) {
      cachedFor = size;
      factory.setCacheSize(size / NODES_PER_CACHE_ENTRY);
    }
  }

  /** The number of nodes that the last collection, or the last sifting, left. */
  int live() {
    return live;
  }

  boolean isFull() {
    return live > limit - limit / 10;
  }

  void shrunkTo(int nodes) {
    live = nodes;
  }
}
