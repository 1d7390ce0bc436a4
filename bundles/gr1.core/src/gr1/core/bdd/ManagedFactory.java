package gr1.core.bdd;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.MemoryLimit;
import gr1.core.limit.StopReason;
import java.util.function.Supplier;

/** A factory whose tables grow with its problem, within a memory limit. */
final class ManagedFactory {
  /** Keeps an edge within an int, and leaves the unique table some bits for the hash. */
  private static final int MAX_NODES = 1 << 27;

  /** A node, its share of the unique table and the cache, and the copies of growing and sifting. */
  private static final int BYTES_PER_NODE = 72;

  /** Small enough to allocate in microseconds, as a search starts many small analyses. */
  private static final int FIRST_NODES = 1 << 12;

  /** Dead nodes serve the cache, so the table grows to this size as work is done, full or not. */
  private static final int ROOMY = 1 << 18;

  /** Up to that size it has a node for every so many steps. */
  private static final int STEPS_PER_NODE = 4;

  /** Unwinds an operation that has filled the table or is blowing up, to try it again. */
  static final class Overgrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overgrown() {
      super(null, null, false, false);
    }
  }

  final ComplementEdgeFactory factory;
  private final MemoryLimit.Share memory;
  private final NodeTable table;
  private final OperationCache cache = new OperationCache();
  private final EdgeOperations operations;
  private int live;

  /** The running operation unwinds when the table holds more nodes than this. */
  private long unwindAt = Long.MAX_VALUE;

  private boolean atLimit;
  private boolean outgrown;

  /** Operations and collections call {@code poll} about once a millisecond. It may throw. */
  ManagedFactory(int slots, MemoryLimit limit, Runnable poll) {
    memory = limit.share();
    if (reserve(FIRST_NODES) < FIRST_NODES) {
      memory.close();
      throw new AnalysisStopped(StopReason.MEMORY);
    }
    table = new NodeTable(FIRST_NODES, this::growOrUnwind, poll);
    cache.resize(FIRST_NODES);
    operations =
        new EdgeOperations(
            table,
            cache,
            () -> {
              poll.run();
              checkGrowth();
            });
    factory = new ComplementEdgeFactory(table, operations, slots);
  }

  /** Draws memory for a table of this many nodes, and returns how many the table may now have. */
  private int reserve(int nodes) {
    return (int)
        (memory.growTo((long) Math.min(nodes, MAX_NODES) * BYTES_PER_NODE) / BYTES_PER_NODE);
  }

  /** Runs an operation, and throws {@link Overgrown} if it makes more than so many nodes. */
  <T> T within(long nodes, Supplier<T> operation) {
    unwindAt = table.used() + nodes;
    try {
      return operation.get();
    } finally {
      unwindAt = Long.MAX_VALUE;
    }
  }

  private void checkGrowth() {
    if (table.used() > unwindAt) {
      throw new Overgrown();
    }
  }

  private void growOrUnwind() {
    outgrown = true;
    if (!grow()) {
      throw new Overgrown();
    }
  }

  private boolean grow() {
    int capacity = reserve(2 * table.capacity());
    atLimit = capacity == table.capacity();
    if (!atLimit) {
      table.grow(capacity);
      // Fixpoints repeat much of their work, so a small table gets a cache entry for each node.
      cache.resize(Math.max(Math.min(capacity, ROOMY), capacity / 2));
    }
    return !atLimit;
  }

  /** Between operations: keeps a quarter of the table free, so that few must grow it themselves. */
  void makeRoom() {
    int capacity = table.capacity();
    if (capacity < ROOMY && work() > (long) capacity * STEPS_PER_NODE && !atLimit) {
      grow();
    } else if (outgrown || table.used() > capacity - capacity / 4) {
      collect();
      if (live > capacity / 3) {
        grow();
      }
    }
  }

  void collect() {
    table.collect();
    cache.sweep(table);
    live = table.used();
    outgrown = false;
  }

  long work() {
    return operations.steps();
  }

  /** The nodes in the table, dead ones included. */
  int used() {
    return table.used();
  }

  /** The nodes that the last collection left. */
  int live() {
    return live;
  }

  /** Whether the table has asked for more memory in vain. */
  boolean isAtLimit() {
    return atLimit;
  }

  /** Whether the live nodes leave too little room to work in, and the table cannot grow. */
  boolean isFull() {
    return atLimit && live > table.capacity() - table.capacity() / 3;
  }

  /** Frees the tables and gives their memory back. */
  void close() {
    factory.done();
    cache.release();
    memory.close();
  }
}
