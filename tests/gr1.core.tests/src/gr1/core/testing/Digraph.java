package gr1.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** A small directed graph. */
public final class Digraph {
  private final List<BitSet> successors = new ArrayList<>();

  public Digraph(int size, BiPredicate<Integer, Integer> edge) {
    for (int from = 0; from < size; from++) {
      BitSet row = new BitSet();
      for (int to = 0; to < size; to++) {
        row.set(to, edge.test(from, to));
      }
      successors.add(row);
    }
  }

  public BitSet reachable(BitSet start) {
    BitSet all = new BitSet();
    all.set(0, successors.size());
    return close(start, all);
  }

  private BitSet close(BitSet start, BitSet within) {
    BitSet seen = (BitSet) start.clone();
    seen.and(within);
    for (int size = -1; size != seen.cardinality(); ) {
      size = seen.cardinality();
      Arrays.stream(seen.stream().toArray()).forEach(node -> seen.or(successors.get(node)));
      seen.and(within);
    }
    return seen;
  }

  /** The strongly connected parts of a set of nodes that hold a cycle. */
  public Set<BitSet> cycles(BitSet within) {
    List<BitSet> after = successors.stream().map(row -> close(row, within)).toList();
    Set<BitSet> parts = new HashSet<>();
    for (int node : within.stream().filter(n -> after.get(n).get(n)).toArray()) {
      BitSet part = new BitSet();
      after.get(node).stream().filter(other -> after.get(other).get(node)).forEach(part::set);
      parts.add(part);
    }
    return parts;
  }
}
