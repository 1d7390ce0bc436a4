package gr1.core.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rudell's sifting, on a copy of the live nodes. JavaBDD's own cannot be cancelled, and takes time
 * in proportion to its whole table. A block of bits moves as one, and each bit with its twin.
 */
final class Sifting {
  /** A block turns back when it has made the diagram this much larger, as it rarely recovers. */
  private static final double MAX_GROWTH = 1.15;

  /** Sifting that shrinks the diagram earns more visits, so a bad order is undone at once. */
  private static final long VISITS_PER_SAVED_NODE = 200;

  private final LevelTable table;
  private final List<int[]> blocks;
  private long visited;

  /** The blocks are given from the top down, and are reordered in place. */
  Sifting(Diagram diagram, List<int[]> blocks, Runnable poll) {
    this.table = new LevelTable(diagram, slotsOf(blocks).length, poll);
    this.blocks = blocks;
  }

  /** The slots from the top level down. */
  static int[] slotsOf(List<int[]> blocks) {
    return blocks.stream()
        .flatMapToInt(Arrays::stream)
        .flatMap(bit -> IntStream.of(2 * bit, 2 * bit + 1))
        .toArray();
  }

  /** Sifts the largest blocks first, until all are done or the allowance is spent. */
  Diagram sift(long allowance) {
    int first = table.size();
    List<int[]> bySize = new ArrayList<>(blocks);
    bySize.sort(Comparator.comparingInt(block -> -size(block)));
    for (int[] block : bySize) {
      if (visited < allowance + VISITS_PER_SAVED_NODE * (first - table.size()) && size(block) > 0) {
        sift(block);
      }
    }
    return table.toDiagram(slotsOf(blocks));
  }

  long visited() {
    return visited;
  }

  private int size(int[] block) {
    return Arrays.stream(block).map(bit -> table.size(2 * bit) + table.size(2 * bit + 1)).sum();
  }

  private void sift(int[] block) {
    int start = blocks.indexOf(block);
    int at = start;
    int best = start;
    int smallest = table.size();
    int direction = start < blocks.size() / 2 ? -1 : 1;
    for (int pass = 0; pass < 2; pass++) {
      at = move(at, start);
      double limit = table.size() * MAX_GROWTH;
      while (at + direction >= 0 && at + direction < blocks.size() && table.size() <= limit) {
        at = move(at, at + direction);
        limit = Math.min(limit, table.size() * MAX_GROWTH);
        if (table.size() < smallest) {
          smallest = table.size();
          best = at;
        }
      }
      direction = -direction;
    }
    move(at, best);
  }

  private int move(int from, int to) {
    for (int at = from; at < to; at++) {
      exchange(at);
    }
    for (int at = from; at > to; at--) {
      exchange(at - 1);
    }
    return to;
  }

  /** Exchanges a block with the one below it. */
  private void exchange(int position) {
    int[] upper = blocks.get(position);
    int[] lower = blocks.get(position + 1);
    for (int u = 2 * upper.length - 1; u >= 0; u--) {
      for (int l = 0; l < 2 * lower.length; l++) {
        int slot = 2 * upper[u / 2] + u % 2;
        visited += 1 + table.size(slot);
        table.swap(slot, 2 * lower[l / 2] + l % 2);
      }
    }
    Collections.swap(blocks, position, position + 1);
  }
}
