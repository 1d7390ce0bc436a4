package gr1.core.bdd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * BDD nodes with complement edges (Brace, Rudell and Bryant, 1990), each stored once.
 *
 * <p>An <em>edge</em> is a node's offset in one array, plus one if it negates the node. The node at
 * 0 is the constant false, and no node's low edge is negated. Nothing is collected during an
 * operation, so operations need not protect their intermediate results, and may unwind at any time.
 */
final class NodeTable {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int LOW = 1;
  private static final int HIGH = 2;

  /**
   * One of the nodes that have this as their child with the greater offset. Most nodes are found
   * here, next to a child that was just used, and so never cost a miss in the unique table.
   */
  private static final int PARENT = 3;

  private static final int WIDTH = 4;

  /** About a millisecond of collecting or growing lies between two polls. */
  private static final int POLL_MASK = (1 << 14) - 1;

  private final Runnable onFull;
  private final Runnable poll;
  private int[] nodes = {Integer.MAX_VALUE, FALSE, FALSE, 0};

  /**
   * Open addressing, at most half full. An entry has a node's number in its low bits and part of
   * its hash in the others, so that a probe seldom has to read a node.
   */
  private int[] unique = {};

  private int numberMask;
  private int[] handles = {};

  /** The nodes that survived the last collection. New nodes fill the gaps up to the cursor. */
  private final BitSet survivors = new BitSet();

  private BitSet visited = new BitSet();
  private int cursor;
  private int used = 1;

  /**
   * When no node is free, {@code onFull} must grow the table or throw. If {@code poll} throws, the
   * table is of no further use.
   */
  NodeTable(int capacity, Runnable onFull, Runnable poll) {
    this.poll = poll;
    this.onFull = onFull;
    grow(capacity);
  }

  int level(int edge) {
    return nodes[edge & ~1];
  }

  int low(int edge) {
    return nodes[(edge & ~1) + LOW] ^ (edge & 1);
  }

  int high(int edge) {
    return nodes[(edge & ~1) + HIGH] ^ (edge & 1);
  }

  /** The edge to "if the level's variable then high else low". Both lie below that level. */
  int node(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    int negated = low & 1;
    return find(level, low ^ negated, high ^ negated) | negated;
  }

  private int find(int level, int low, int high) {
    int child = Math.max(low, high) & ~1;
    int first = nodes[child + PARENT];
    if (first != 0 && matches(first, level, low, high)) {
      return first;
    }
    if (used == capacity()) {
      onFull.run();
    }
    if (first == 0) {
      int node = add(level, low, high);
      nodes[child + PARENT] = node;
      return node;
    }
    long hash = hash(level, low, high);
    int tag = (int) hash & ~numberMask;
    int mask = unique.length - 1;
    int at = (int) (hash >>> 32) & mask;
    for (int entry = unique[at]; entry != 0; entry = unique[at]) {
      int node = (entry & numberMask) * WIDTH;
      if ((entry & ~numberMask) == tag && matches(node, level, low, high)) {
        return node;
      }
      at = (at + 1) & mask;
    }
    int node = add(level, low, high);
    unique[at] = tag | cursor;
    return node;
  }

  private boolean matches(int node, int level, int low, int high) {
    return nodes[node + LOW] == low && nodes[node + HIGH] == high && nodes[node] == level;
  }

  private int add(int level, int low, int high) {
    used++;
    cursor = survivors.nextClearBit(cursor + 1);
    int node = cursor * WIDTH;
    nodes[node] = level;
    nodes[node + LOW] = low;
    nodes[node + HIGH] = high;
    nodes[node + PARENT] = 0;
    return node;
  }

  /** Mixes three numbers by multiplying with large odd constants. */
  static long hash(int a, int b, int c) {
    long sum = a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L;
    return sum ^ (sum >>> 11);
  }

  /** Counts handles on a node. Only nodes with a handle, and those below them, survive. */
  void hold(int edge, int change) {
    handles[edge / WIDTH] += change;
  }

  int capacity() {
    return nodes.length / WIDTH;
  }

  /** The nodes in the table, dead ones included. */
  int used() {
    return used;
  }

  void grow(int capacity) {
    nodes = Arrays.copyOf(nodes, capacity * WIDTH);
    handles = Arrays.copyOf(handles, capacity);
    numberMask = 2 * Integer.highestOneBit(capacity - 1) - 1;
    // With a last bit that stays set, clearing a bit never scans for the end of the set.
    visited = new BitSet();
    visited.set(capacity);
    unique = new int[2 * (numberMask + 1)];
    for (int number = 1; number <= cursor; number++) {
      index(number);
    }
    indexSurvivors(cursor + 1);
  }

  /** Frees the nodes that no handle reaches. */
  void collect() {
    int end = Math.max(cursor + 1, survivors.length());
    survivors.clear();
    used = 1;
    for (int node = WIDTH; node < end * WIDTH; node += WIDTH) {
      if (handles[node / WIDTH] > 0) {
        used += mark(node, survivors, level -> {});
      }
    }
    cursor = 0;
    Arrays.fill(unique, 0);
    nodes[PARENT] = 0;
    survivors.stream().forEach(number -> nodes[number * WIDTH + PARENT] = 0);
    indexSurvivors(1);
  }

  /** JavaBDD's factories have a finalizer, so left alone the arrays would outlast the analysis. */
  void release() {
    nodes = new int[0];
    handles = new int[0];
    unique = new int[0];
  }

  boolean survived(int edge) {
    return edge < WIDTH || survivors.get(edge / WIDTH);
  }

  private void indexSurvivors(int from) {
    for (int n = survivors.nextSetBit(from); n >= 0; n = survivors.nextSetBit(n + 1)) {
      index(n);
    }
  }

  private void index(int number) {
    pollAt(number);
    int node = number * WIDTH;
    int child = Math.max(nodes[node + LOW], nodes[node + HIGH]) & ~1;
    if (nodes[child + PARENT] == 0 || nodes[child + PARENT] == node) {
      nodes[child + PARENT] = node;
      return;
    }
    long hash = hash(nodes[node], nodes[node + LOW], nodes[node + HIGH]);
    int at = (int) (hash >>> 32) & (unique.length - 1);
    while (unique[at] != 0) {
      at = (at + 1) & (unique.length - 1);
    }
    unique[at] = ((int) hash & ~numberMask) | number;
  }

  private void pollAt(int number) {
    if ((number & POLL_MASK) == 0) {
      poll.run();
    }
  }

  /** Passes on the level of each inner node of a function, and returns how many there are. */
  int visit(int edge, IntConsumer levels) {
    int count = mark(edge, visited, levels);
    unmark(edge);
    return count;
  }

  private int mark(int edge, BitSet marks, IntConsumer levels) {
    if (edge < WIDTH || marks.get(edge / WIDTH)) {
      return 0;
    }
    pollAt(edge / WIDTH);
    marks.set(edge / WIDTH);
    levels.accept(level(edge));
    return 1 + mark(low(edge), marks, levels) + mark(high(edge), marks, levels);
  }

  private void unmark(int edge) {
    if (visited.get(edge / WIDTH)) {
      visited.clear(edge / WIDTH);
      unmark(low(edge));
      unmark(high(edge));
    }
  }
}
