package gr1.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.Budget;
import gr1.core.limit.MemoryLimit;
import gr1.core.limit.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BddManagerTest {
  private static BddManager manager(int bits, Budget budget) {
    return new BddManager(
        IntStream.range(0, bits).mapToObj(bit -> new int[] {bit}).toList(), budget);
  }

  /** That two words are equal, which is exponential while one lies above the other. */
  private static Bdd equalHalves(BddManager bdds, int bits) {
    Bdd equal = bdds.constant(true);
    for (int bit = 0; bit < bits / 2; bit++) {
      equal = equal.and(bdds.literal(2 * bit, true).iff(bdds.literal(2 * bit + bits, true)));
    }
    return equal;
  }

  /** A random conjunction of long parities, which no order makes small. */
  private static void blowUp(BddManager bdds, int bits) {
    parities(bdds, bits, 1, bits / 2);
  }

  private static Bdd parities(BddManager bdds, int bits, long seed, int rows) {
    Random random = new Random(seed);
    Bdd all = bdds.constant(true);
    for (int row = 0; row < rows; row++) {
      Bdd parity = bdds.constant(false);
      for (int bit = 0; bit < bits; bit++) {
        parity = random.nextBoolean() ? parity.xor(bdds.literal(2 * bit, true)) : parity;
      }
      all = all.and(parity);
    }
    return all;
  }

  private static List<Boolean> truthTable(BddManager bdds, Bdd function, int slots) {
    BitSet all = new BitSet();
    all.set(0, slots);
    return IntStream.range(0, 1 << slots)
        .mapToObj(
            row ->
                bdds.scoped(
                    () -> bdds.cube(all, BitSet.valueOf(new long[] {row})).implies(function)))
        .toList();
  }

  @Test
  void reorderingKeepsEveryFunction() {
    Set<String> orders = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<int[]> blocks = List.of(new int[] {0}, new int[] {1, 2}, new int[] {3}, new int[] {4});
      try (BddManager bdds = new BddManager(blocks, Budget.unlimited())) {
        List<Bdd> functions = new ArrayList<>();
        IntStream.range(0, 10).forEach(slot -> functions.add(bdds.literal(slot, true)));
        for (int i = 0; i < 25; i++) {
          Supplier<Bdd> any = () -> functions.get(random.nextInt(functions.size()));
          functions.add(any.get().ite(any.get(), any.get().not()));
        }
        List<Bdd> last = functions.subList(functions.size() - 4, functions.size());
        var before = last.stream().map(function -> truthTable(bdds, function, 10)).toList();
        Diagram exported = bdds.export(last);
        bdds.reorder(Long.MAX_VALUE);
        assertEquals(
            before, last.stream().map(function -> truthTable(bdds, function, 10)).toList());
        assertTrue(bdds.load(exported).get(3).sameAs(last.get(3)));
        assertTrue(bdds.literal(6, true).next().sameAs(bdds.literal(7, true)));
        orders.add(bdds.order().stream().map(Arrays::toString).toList().toString());
      }
    }
    assertTrue(orders.size() > 5);
  }

  @Test
  void siftsByItselfWhenABadOrderGrows() {
    try (BddManager bdds = manager(80, Budget.unlimited().withMemory(100 << 20))) {
      assertEquals(Math.pow(2, -40), equalHalves(bdds, 80).density());
    }
  }

  @Test
  void aBddDoesNotOutliveItsScope() {
    try (BddManager bdds = manager(4, Budget.unlimited());
        RetainedBdds vault = bdds.retained()) {
      Bdd leaked = bdds.scoped(() -> equalHalves(bdds, 4));
      Bdd kept = bdds.scoped(() -> vault.keep(equalHalves(bdds, 4)));
      assertThrows(IllegalStateException.class, leaked::isFalse);
      assertEquals(0.25, kept.density());
    }
  }

  @Test
  void closingGivesUpTheTablesAtOnce() {
    BddManager bdds = manager(4, Budget.unlimited());
    Bdd function = equalHalves(bdds, 4);
    var factory = function.node.getFactory();
    assertTrue(factory.isInitialized());
    bdds.close();
    assertFalse(factory.isInitialized());
    assertThrows(AnalysisStopped.class, function::not);
  }

  @Test
  void stopsAtTheMemoryLimit() {
    try (BddManager bdds = manager(120, Budget.unlimited().withMemory(8 << 20))) {
      assertEquals(
          StopReason.MEMORY, assertThrows(AnalysisStopped.class, () -> blowUp(bdds, 120)).reason());
    }
  }

  @Test
  void managersUnderOneLimitShareItAndGiveItBack() {
    MemoryLimit limit = new MemoryLimit(16 << 20);
    Budget budget = Budget.unlimited().withMemory(limit);
    try (BddManager small = manager(4, budget)) {
      long first = limit.used();
      assertTrue(first > 0);
      try (BddManager large = manager(120, budget)) {
        assertThrows(AnalysisStopped.class, () -> blowUp(large, 120));
        assertTrue(limit.peak() > limit.bytes() / 2 && limit.peak() <= limit.bytes());
        try (BddManager late = manager(4, budget)) {
          assertEquals(0.25, equalHalves(late, 4).density());
        }
      }
      assertEquals(first, limit.used());
      assertEquals(0.25, equalHalves(small, 4).density());
    }
    assertEquals(0, limit.used());
  }

  @Test
  void doesNotStartWhenOthersHoldTheLimit() {
    MemoryLimit limit = new MemoryLimit(16 << 20);
    try (MemoryLimit.Share other = limit.share()) {
      other.require(limit.bytes() - 100);
      Budget budget = Budget.unlimited().withMemory(limit);
      assertEquals(
          StopReason.MEMORY,
          assertThrows(AnalysisStopped.class, () -> manager(4, budget)).reason());
      assertEquals(limit.bytes() - 100, limit.used());
    }
  }

  @Test
  void stopsWhenTimeRunsOut() {
    try (BddManager bdds = manager(120, Budget.unlimited().withTimeout(Duration.ofMillis(200)))) {
      assertEquals(
          StopReason.TIME, assertThrows(AnalysisStopped.class, () -> blowUp(bdds, 120)).reason());
    }
  }

  @Test
  void cancellingEndsAnOperationHalfway() {
    AtomicBoolean cancelled = new AtomicBoolean();
    try (BddManager bdds = manager(30, Budget.unlimited().cancelledWhen(cancelled::get))) {
      Bdd function = bdds.compute(() -> parities(bdds, 30, 1, 7));
      Bdd other = bdds.compute(() -> parities(bdds, 30, 2, 9));
      long before = bdds.work();
      Supplier<BDD> operation =
          () -> {
            cancelled.set(true);
            return function.node.xor(other.node);
          };
      assertEquals(
          StopReason.CANCELLED,
          assertThrows(AnalysisStopped.class, () -> bdds.call(operation)).reason());
      assertTrue(bdds.work() > before);
    }
  }
}
