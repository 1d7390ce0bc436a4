package gr1.core.bdd;

import com.github.javabdd.BDD;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * An immutable copy of some BDDs that belongs to no factory, so it can be stored cheaply and cross
 * threads. Nodes 0 and 1 are the constants, and children come before their parents.
 */
public final class Diagram {
  static final int WIDTH = 3;

  /** Slot, low child and high child of each node. */
  final int[] nodes;

  final int[] roots;

  Diagram(int[] nodes, int[] roots) {
    this.nodes = nodes;
    this.roots = roots;
  }

  /** Copies BDDs out of their factory. */
  static Diagram of(List<Bdd> bdds, IntUnaryOperator slotOfLevel, Runnable poll) {
    Copier copier = new Copier(slotOfLevel, poll);
    int[] roots = bdds.stream().mapToInt(bdd -> copier.copy(bdd.node.id())).toArray();
    return new Diagram(Arrays.copyOf(copier.nodes, copier.count * WIDTH), roots);
  }

  /** What {@link #fold} makes of a node, given what it made of the children. */
  public interface NodeFolder {
    int node(int slot, int low, int high);
  }

  /** A number for each root, computed from the bottom up. The constants count as 0 and 1. */
  public int[] fold(NodeFolder folder) {
    int[] made = new int[size()];
    made[1] = 1;
    for (int n = 2; n < made.length; n++) {
      int at = n * WIDTH;
      made[n] = folder.node(nodes[at], made[nodes[at + 1]], made[nodes[at + 2]]);
    }
    return Arrays.stream(roots).map(root -> made[root]).toArray();
  }

  /** The same functions, with other slots in place of theirs. */
  public Diagram renamed(IntUnaryOperator slots) {
    int[] renamed = nodes.clone();
    for (int at = 2 * WIDTH; at < renamed.length; at += WIDTH) {
      renamed[at] = slots.applyAsInt(nodes[at]);
    }
    return new Diagram(renamed, roots);
  }

  public int size() {
    return nodes.length / WIDTH;
  }

  /** Builds the roots in a factory. It takes linear time if the order is the same. */
  BDD[] build(ComplementEdgeFactory factory, IntUnaryOperator levelOfSlot, Runnable poll) {
    BDD[] built = new BDD[size()];
    built[0] = factory.zero();
    built[1] = factory.one();
    try {
      for (int n = 2; n < built.length; n++) {
        poll.run();
        int level = levelOfSlot.applyAsInt(nodes[n * WIDTH]);
        built[n] = factory.branch(level, built[nodes[n * WIDTH + 1]], built[nodes[n * WIDTH + 2]]);
      }
    } catch (ManagedFactory.Overgrown e) {
      Arrays.stream(built).filter(Objects::nonNull).forEach(BDD::free);
      throw e;
    }
    BDD[] result = Arrays.stream(roots).mapToObj(root -> built[root].id()).toArray(BDD[]::new);
    Arrays.stream(built).forEach(BDD::free);
    return result;
  }

  double density(int root) {
    double[] density = new double[size()];
    density[1] = 1;
    for (int n = 2; n < density.length; n++) {
      density[n] = (density[nodes[n * WIDTH + 1]] + density[nodes[n * WIDTH + 2]]) / 2;
    }
    return density[roots[root]];
  }

  /** Walks a factory's nodes, with an open-addressed map from their numbers to ours. */
  private static final class Copier {
    private final IntUnaryOperator slotOfLevel;
    private final Runnable poll;
    private int[] nodes = new int[64 * WIDTH];
    private int count = 2;
    private long[] seen = new long[256];

    Copier(IntUnaryOperator slotOfLevel, Runnable poll) {
      this.slotOfLevel = slotOfLevel;
      this.poll = poll;
    }

    /** Consumes the handle. */
    int copy(BDD bdd) {
      int id = bdd.hashCode();
      int index = id < 2 ? id : (int) seen[find(id)];
      if (id >= 2 && index == 0) {
        poll.run();
        int low = copy(bdd.low());
        int high = copy(bdd.high());
        index = add(id, slotOfLevel.applyAsInt(bdd.var()), low, high);
      }
      bdd.free();
      return index;
    }

    private int add(int id, int slot, int low, int high) {
      if (count * WIDTH == nodes.length) {
        nodes = Arrays.copyOf(nodes, nodes.length * 2);
        long[] old = seen;
        seen = new long[old.length * 2];
        for (long entry : old) {
          if (entry != 0) {
            seen[find((int) (entry >> 32))] = entry;
          }
        }
      }
      nodes[count * WIDTH] = slot;
      nodes[count * WIDTH + 1] = low;
      nodes[count * WIDTH + 2] = high;
      seen[find(id)] = (long) id << 32 | count;
      return count++;
    }

    private int find(int id) {
      int mask = seen.length - 1;
      int at = ((id * 0x9E3779B9) >>> 4) & mask;
      while (seen[at] != 0 && (int) (seen[at] >> 32) != id) {
        at = (at + 1) & mask;
      }
      return at;
    }
  }
}
