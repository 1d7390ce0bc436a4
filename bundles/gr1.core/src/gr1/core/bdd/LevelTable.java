package gr1.core.bdd;

import java.util.Arrays;

/** A diagram held level by level with reference counts, so that neighbouring slots can swap. */
final class LevelTable {
  private static final int SLOT = 0;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int REFS = 3;
  private static final int WIDTH = 4;

  /** A few milliseconds of work. Swaps are no measure, as one level can have millions of nodes. */
  private static final int NODES_PER_POLL = 1 << 14;

  private final Runnable poll;
  private int sincePoll;

  /** Nodes are named by their offset here, so the constants are 0 and {@code WIDTH}. */
  private int[] table;

  private int top;
  private int free;
  private int live;
  private final int[] roots;
  private final int[][] members;
  private final int[] counts;
  private int[] moving = new int[64];
  private int[] unique = new int[64];
  private int mask;

  /** If {@code poll} throws, the table is of no further use. */
  LevelTable(Diagram diagram, int slots, Runnable poll) {
    this.poll = poll;
    table = new int[diagram.size() * 2 * WIDTH];
    top = diagram.size() * WIDTH;
    live = diagram.size();
    members = new int[slots][4];
    counts = new int[slots];
    table[SLOT] = -1;
    table[WIDTH + SLOT] = -1;
    for (int n = 2; n < diagram.size(); n++) {
      pollAfter(1);
      int at = n * Diagram.WIDTH;
      set(
          n * WIDTH,
          diagram.nodes[at],
          diagram.nodes[at + 1] * WIDTH,
          diagram.nodes[at + 2] * WIDTH);
    }
    roots = Arrays.stream(diagram.roots).map(root -> root * WIDTH).toArray();
    for (int root : roots) {
      table[root + REFS]++;
    }
  }

  int size() {
    return live;
  }

  int size(int slot) {
    return counts[slot];
  }

  /** Moves slot {@code upper} below slot {@code lower}, which lies just under it. */
  void swap(int upper, int lower) {
    pollAfter(1 + counts[upper]);
    if (counts[upper] == 0 || counts[lower] == 0) {
      return;
    }
    int moved = separate(upper, lower);
    if (moved == 0) {
      return;
    }
    index(upper, moved);
    for (int i = 0; i < moved; i++) {
      pollAfter(1);
      int node = moving[i];
      int low = table[node + LOW];
      int high = table[node + HIGH];
      int newLow = find(upper, cofactor(low, lower, LOW), cofactor(high, lower, LOW));
      int newHigh = find(upper, cofactor(low, lower, HIGH), cofactor(high, lower, HIGH));
      table[low + REFS]--;
      table[high + REFS]--;
      set(node, lower, newLow, newHigh);
    }
    collect(lower);
  }

  private void pollAfter(int nodes) {
    sincePoll += nodes;
    if (sincePoll >= NODES_PER_POLL) {
      sincePoll = 0;
      poll.run();
    }
  }

  /** Takes out the upper nodes that have a child on the lower level. */
  private int separate(int upper, int lower) {
    int[] nodes = members[upper];
    int count = counts[upper];
    if (moving.length < count) {
      moving = new int[count * 2];
    }
    int stay = 0;
    int moved = 0;
    for (int i = 0; i < count; i++) {
      int node = nodes[i];
      if (table[table[node + LOW] + SLOT] == lower || table[table[node + HIGH] + SLOT] == lower) {
        moving[moved++] = node;
      } else {
        nodes[stay++] = node;
      }
    }
    counts[upper] = stay;
    return moved;
  }

  /** Only the upper level gains nodes, so one throw-away hash table serves a swap. */
  private void index(int slot, int moved) {
    int capacity = Integer.highestOneBit(counts[slot] + 2 * moved) * 4;
    if (unique.length < capacity) {
      unique = new int[capacity];
    } else {
      Arrays.fill(unique, 0, capacity, 0);
    }
    mask = capacity - 1;
    int[] nodes = members[slot];
    for (int i = 0; i < counts[slot]; i++) {
      int at = hash(table[nodes[i] + LOW], table[nodes[i] + HIGH]);
      while (unique[at] != 0) {
        at = (at + 1) & mask;
      }
      unique[at] = nodes[i];
    }
  }

  private int hash(int low, int high) {
    return ((low * 0x9E3779B1 + high * 0x7FEB352D) >>> 7) & mask;
  }

  private int cofactor(int node, int slot, int branch) {
    return table[node + SLOT] == slot ? table[node + branch] : node;
  }

  private int find(int slot, int low, int high) {
    if (low == high) {
      return low;
    }
    int at = hash(low, high);
    for (int node = unique[at]; node != 0; node = unique[at]) {
      if (table[node + LOW] == low && table[node + HIGH] == high) {
        return node;
      }
      at = (at + 1) & mask;
    }
    int node = allocate();
    set(node, slot, low, high);
    unique[at] = node;
    return node;
  }

  private int allocate() {
    live++;
    if (free != 0) {
      int node = free;
      free = table[node + LOW];
      return node;
    }
    if (top == table.length) {
      table = Arrays.copyOf(table, top * 2);
    }
    top += WIDTH;
    return top - WIDTH;
  }

  private void set(int node, int slot, int low, int high) {
    table[node + SLOT] = slot;
    table[node + LOW] = low;
    table[node + HIGH] = high;
    table[low + REFS]++;
    table[high + REFS]++;
    if (counts[slot] == members[slot].length) {
      members[slot] = Arrays.copyOf(members[slot], counts[slot] * 2);
    }
    members[slot][counts[slot]++] = node;
  }

  /** The children of a dead node live on under the new nodes, so nothing else dies. */
  private void collect(int slot) {
    int[] nodes = members[slot];
    int kept = 0;
    for (int i = 0; i < counts[slot]; i++) {
      int node = nodes[i];
      if (table[node + REFS] > 0) {
        nodes[kept++] = node;
      } else {
        table[table[node + LOW] + REFS]--;
        table[table[node + HIGH] + REFS]--;
        table[node + LOW] = free;
        free = node;
        live--;
      }
    }
    counts[slot] = kept;
  }

  /** The diagram, given the slots from the top level down. */
  Diagram toDiagram(int[] order) {
    int[] number = new int[top / WIDTH];
    number[1] = 1;
    int[] nodes = new int[live * Diagram.WIDTH];
    int count = 2;
    for (int level = order.length - 1; level >= 0; level--) {
      int slot = order[level];
      pollAfter(counts[slot]);
      for (int i = 0; i < counts[slot]; i++) {
        int node = members[slot][i];
        nodes[count * Diagram.WIDTH] = slot;
        nodes[count * Diagram.WIDTH + 1] = number[table[node + LOW] / WIDTH];
        nodes[count * Diagram.WIDTH + 2] = number[table[node + HIGH] / WIDTH];
        number[node / WIDTH] = count++;
      }
    }
    return new Diagram(nodes, Arrays.stream(roots).map(root -> number[root / WIDTH]).toArray());
  }
}
