package gr1.core.bdd;

import static gr1.core.bdd.NodeTable.FALSE;
import static gr1.core.bdd.NodeTable.TRUE;
import static gr1.core.bdd.OperationCache.MISSING;

import java.util.BitSet;

/** The recursive operations on the edges of a {@link NodeTable}. {@code f ^ 1} is ¬f. */
final class EdgeOperations {
  /** About a millisecond of steps lies between two polls. */
  private static final int POLL_MASK = (1 << 14) - 1;

  // Third keys in the cache. The relational product has its cube there.
  private static final int AND = -1;
  private static final int XOR = -2;
  private static final int SIMPLIFY = -3;
  private static final int RENAME = -4;

  /** Added to the third key of if-then-else. No edge has this bit, and it names the same node. */
  private static final int ITE = 2;

  private final NodeTable table;
  private final OperationCache cache;
  private final Runnable poll;
  private long steps;

  /** The cube of the latest relational product, its deepest level, and which levels it has. */
  private int cube;

  private int deepest;
  private final BitSet quantified = new BitSet();

  EdgeOperations(NodeTable table, OperationCache cache, Runnable poll) {
    this.table = table;
    this.cache = cache;
    this.poll = poll;
  }

  /** The recursive calls so far that neither a terminal case nor the cache has answered. */
  long steps() {
    return steps;
  }

  private void step() {
    if ((++steps & POLL_MASK) == 0) {
      poll.run();
    }
  }

  private int low(int f, int level) {
    return table.level(f) == level ? table.low(f) : f;
  }

  private int high(int f, int level) {
    return table.level(f) == level ? table.high(f) : f;
  }

  int and(int left, int right) {
    int f = Math.max(left, right);
    int g = Math.min(left, right);
    if (g == TRUE || f == g) {
      return f;
    } else if (g == FALSE || f == (g ^ 1)) {
      return FALSE;
    }
    int known = cache.get(f, g, AND);
    if (known != MISSING) {
      return known;
    }
    step();
    int top = Math.min(table.level(f), table.level(g));
    int f0 = low(f, top);
    int f1 = high(f, top);
    int g0 = low(g, top);
    int g1 = high(g, top);
    int low = and(f0, g0);
    int high = and(f1, g1);
    int result =
        low == f0 && high == f1 ? f : low == g0 && high == g1 ? g : table.node(top, low, high);
    return cache.put(f, g, AND, result);
  }

  int or(int f, int g) {
    return and(f ^ 1, g ^ 1) ^ 1;
  }

  int xor(int left, int right) {
    int negated = (left ^ right) & 1;
    int f = Math.max(left, right) & ~1;
    int g = Math.min(left, right) & ~1;
    if (g == FALSE || f == g) {
      return left ^ right;
    }
    int known = cache.get(f, g, XOR);
    if (known != MISSING) {
      return known ^ negated;
    }
    step();
    int top = Math.min(table.level(f), table.level(g));
    int low = xor(low(f, top), low(g, top));
    int high = xor(high(f, top), high(g, top));
    return cache.put(f, g, XOR, table.node(top, low, high)) ^ negated;
  }

  int ite(int f, int g, int h) {
    if (f <= TRUE || g == h) {
      return f == TRUE ? g : h;
    } else if (g <= TRUE) {
      return g == TRUE ? or(f, h) : and(f ^ 1, h);
    } else if (h <= TRUE) {
      return h == TRUE ? or(f ^ 1, g) : and(f, g);
    }
    int known = cache.get(f, g, h + ITE);
    if (known != MISSING) {
      return known;
    }
    step();
    int top = Math.min(table.level(f), Math.min(table.level(g), table.level(h)));
    int low = ite(low(f, top), low(g, top), low(h, top));
    int high = ite(high(f, top), high(g, top), high(h, top));
    return cache.put(f, g, h + ITE, table.node(top, low, high));
  }

  /** ∃variables. left ∧ right, where the variables are a conjunction of positive literals. */
  int andExists(int left, int right, int variables) {
    cube = variables;
    quantified.clear();
    for (int rest = cube; rest != TRUE; rest = table.high(rest)) {
      quantified.set(table.level(rest));
    }
    deepest = quantified.length() - 1;
    return product(left, right);
  }

  private int product(int left, int right) {
    int f = Math.max(left, right);
    int g = left == right ? Math.min(left, TRUE) : Math.min(left, right);
    if (g == FALSE || f == (g ^ 1)) {
      return FALSE;
    } else if (f == TRUE) {
      return TRUE;
    }
    int top = Math.min(table.level(f), table.level(g));
    if (top > deepest) {
      return and(f, g);
    }
    int known = cache.get(f, g, cube);
    if (known != MISSING) {
      return known;
    }
    step();
    int f1 = high(f, top);
    int g1 = high(g, top);
    int low = product(low(f, top), low(g, top));
    if (!quantified.get(top)) {
      return cache.put(f, g, cube, table.node(top, low, product(f1, g1)));
    }
    boolean covers = low == TRUE || low == f1 || low == g1;
    return cache.put(f, g, cube, covers ? low : or(low, product(f1, g1)));
  }

  /** Coudert and Madre's restrict: agrees with f on the care set, and reads no other variable. */
  int simplify(int f, int care) {
    if (f <= TRUE || care <= TRUE) {
      return f;
    } else if ((f ^ care) <= 1) {
      return f == care ? TRUE : FALSE;
    }
    int known = cache.get(f, care, SIMPLIFY);
    if (known != MISSING) {
      return known;
    }
    step();
    int top = table.level(f);
    int result;
    if (table.level(care) < top) {
      result = simplify(f, or(table.low(care), table.high(care)));
    } else if (low(care, top) == FALSE) {
      result = simplify(table.high(f), high(care, top));
    } else if (high(care, top) == FALSE) {
      result = simplify(table.low(f), low(care, top));
    } else {
      int low = simplify(table.low(f), low(care, top));
      result = table.node(top, low, simplify(table.high(f), high(care, top)));
    }
    return cache.put(f, care, SIMPLIFY, result);
  }

  /**
   * Puts the variable of {@code levels[l]} for that of each level l. The levels past its end stay.
   * The negative key names that map.
   */
  int rename(int edge, int[] levels, int key) {
    if (table.level(edge) >= levels.length) {
      return edge;
    }
    int f = edge & ~1;
    int known = cache.get(f, key, RENAME);
    if (known != MISSING) {
      return known ^ (edge & 1);
    }
    step();
    int low = rename(table.low(f), levels, key);
    int high = rename(table.high(f), levels, key);
    return cache.put(f, key, RENAME, branch(levels[table.level(f)], low, high)) ^ (edge & 1);
  }

  /** If the level's variable then high else low, wherever their variables lie. */
  int branch(int level, int low, int high) {
    return level < table.level(low) && level < table.level(high)
        ? table.node(level, low, high)
        : ite(table.node(level, FALSE, TRUE), high, low);
  }
}
