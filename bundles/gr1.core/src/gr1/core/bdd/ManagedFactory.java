package gr1.core.bdd;

import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.StopReason;
import java.lang.reflect.Method;

/** A JavaBDD factory that grows with its problem, within a limit. */
final class ManagedFactory {
  /** JavaBDD's quantifier cache confuses variable sets whose node numbers pass 2²⁴. */
  private static final int MAX_NODES = (1 << 24) - 64;

  /** A node, its share of the caches, and the copies made by resizing and sifting. */
  private static final int BYTES_PER_NODE = 80;

  private static final int FIRST_NODES = 40_000;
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
  private final int limit;
  private final Runnable poll;
  private final SiftingSchedule schedule;
  private int cachedFor;
  private int live;
  private boolean mayUnwind;

  ManagedFactory(int slots, long bytes, SiftingSchedule schedule, Runnable poll) {
    this.schedule = schedule;
    this.poll = poll;
    cachedFor = FIRST_NODES + 4 * slots;
    limit = (int) Math.max(2L * cachedFor, Math.min(MAX_NODES, bytes / BYTES_PER_NODE));
    factory = JFactory.init(cachedFor, cachedFor / NODES_PER_CACHE_ENTRY);
    // Without callbacks the factory prints on every collection and resize.
    factory.registerGCCallback(this, callback("onCollect", BDDFactory.GCStats.class));
    factory.registerResizeCallback(this, callback("onResize", Integer.class));
    factory.setMaxNodeNum(limit);
    factory.setMinFreeNodes(0.6);
    factory.setVarNum(Math.max(2, slots));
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
        && 2 * size < limit
        && schedule.operatingNanos() > (long) size * NANOS_PER_NODE) {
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
