package gr1.core.bdd;

/** Results of operations by three keys. A new entry replaces whatever had its place. */
final class OperationCache {
  static final int MISSING = -1;

  private static final int WIDTH = 4;

  /** A first key is never the constant false, so zero marks an empty entry. */
  private int[] entries = {};

  /** A key is an edge, or else negative. */
  int get(int a, int b, int c) {
    int at = place(a, b, c);
    return entries[at] == a && entries[at + 1] == b && entries[at + 2] == c
        ? entries[at + 3]
        : MISSING;
  }

  int put(int a, int b, int c, int result) {
    int at = place(a, b, c);
    entries[at] = a;
    entries[at + 1] = b;
    entries[at + 2] = c;
    entries[at + 3] = result;
    return result;
  }

  private int place(int a, int b, int c) {
    return (int) (NodeTable.hash(a, b, c) >>> 32) & (entries.length - WIDTH);
  }

  /** Keeps the entries. The size is rounded down to a power of two. */
  void resize(int size) {
    int[] old = entries;
    if (Integer.highestOneBit(size) * WIDTH != old.length) {
      entries = new int[Integer.highestOneBit(size) * WIDTH];
      for (int at = 0; at < old.length; at += WIDTH) {
        if (old[at] != 0) {
          put(old[at], old[at + 1], old[at + 2], old[at + 3]);
        }
      }
    }
  }

  void release() {
    entries = new int[0];
  }

  /** After a collection: forgets the entries that name a freed node. */
  void sweep(NodeTable table) {
    for (int at = 0; at < entries.length; at += WIDTH) {
      if (!(table.survived(entries[at])
          && table.survived(entries[at + 1])
          && table.survived(entries[at + 2])
          && table.survived(entries[at + 3]))) {
        entries[at] = 0;
      }
    }
  }
}
