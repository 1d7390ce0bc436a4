package gr1.service;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import gr1.core.diagnosis.CheckMemory;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.service.analysis.Analyzer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReuseTest {
  private static final String DECLARATIONS = "module M\nsys boolean[30] a; sys boolean[30] b;\n";
  private static final String FIRST = "guarantee G (a[0] -> F b[0]);\n";
  private static final String SECOND = "guarantee G (a[1] -> F b[1]);\n";

  /** Each pairing is exponential in the order that suits the other. */
  @Test
  void aRegionThatBlowsUpAfterAnEditIsNotUsed() {
    CheckMemory memory = new CheckMemory();
    for (String partner : List.of("i", "29 - i", "i")) {
      Specification version =
          read("guarantee p{Int(0..29) i}: G next(a[i]) = a[i] & a[i] = b[" + partner + "];");
      Analyzer analyzer = new Analyzer(version, new OrderMemory());
      Budget budget = Budget.unlimited().withMemory(64L << 20);
      assertEquals(Verdict.REALIZABLE, analyzer.check(budget, memory, verdict -> {}).verdict());
    }
  }

  @Test
  void aHiddenBitKeepsItsPlaceInTheOrderWhenItsStatementMoves() {
    OrderMemory order = new OrderMemory();
    try (Encoding before = new Encoding(read(FIRST + SECOND), Budget.unlimited())) {
      before.rememberOrder(order);
      try (Encoding after = new Encoding(read(SECOND + FIRST), Budget.unlimited(), order)) {
        int[] counterparts = before.layout().within(after.layout());
        assertEquals(List.of(61, 60), List.of(counterparts[60], counterparts[61]));
        assertArrayEquals(
            before.bdds().order().stream().mapToInt(block -> counterparts[block[0]]).toArray(),
            after.bdds().order().stream().mapToInt(block -> block[0]).toArray());
      }
    }
  }

  @Test
  void anInputThatNoLongerChangesSinksInTheRememberedOrder() {
    String rule = "env boolean k; guarantee p{Int(0..29) i}: G next(a[i]) = (k & b[i]);\n";
    OrderMemory order = new OrderMemory();
    try (Encoding before = new Encoding(read(rule), Budget.unlimited())) {
      assertNotEquals("k", lowest(before));
      before.rememberOrder(order);
    }
    Specification frozen = read(rule + "assumption G next(k) = k;");
    try (Encoding after = new Encoding(frozen, Budget.unlimited(), order)) {
      assertEquals("k", lowest(after));
    }
  }

  private static String lowest(Encoding encoding) {
    List<int[]> blocks = encoding.bdds().order();
    return encoding.layout().variableAt(2 * blocks.get(blocks.size() - 1)[0]).name();
  }

  private static Specification read(String statements) {
    return Formats.load(Path.of("m.gr1"), DECLARATIONS + statements).specification();
  }
}
