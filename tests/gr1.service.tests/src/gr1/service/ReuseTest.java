package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.diagnosis.CheckMemory;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.formats.Formats;
import gr1.service.analysis.Analyzer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReuseTest {
  private static final int CLIENTS = 30;

  @Test
  void aRegionThatBlowsUpAfterAnEditIsNotUsed() {
    OrderMemory order = new OrderMemory();
    CheckMemory memory = new CheckMemory();
    for (boolean reversed : new boolean[] {false, true, false}) {
      Analyzer analyzer =
          new Analyzer(Formats.load(Path.of("m.gr1"), text(reversed)).specification(), order);
      Budget budget = Budget.unlimited().withMemory(64L << 20);
      assertEquals(Verdict.REALIZABLE, analyzer.check(budget, memory, verdict -> {}).verdict());
    }
  }

  /** Reversed, each response's hidden bit is taken for that of another client. */
  private static String text(boolean reversed) {
    StringBuilder text =
        new StringBuilder(
"""
module M
sys boolean[30] r; sys boolean[30] g;
guarantee stay{Int(0..29) i}: G (!g[i] -> next(!g[i]));
""");
    for (int line = 0; line < CLIENTS; line++) {
      text.append(
          "guarantee p%1$d: G (r[%1$d] -> F g[%1$d]);\n"
              .formatted(reversed ? CLIENTS - 1 - line : line));
    }
    return text.toString();
  }
}
