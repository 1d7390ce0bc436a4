package gr1.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelTableTest {
  private static final int LEAVES = 300;

  /** With x a slot's variable: "if x0 then x1 ∧ xi else x1 ∧ xj", for all different i, j > 1. */
  private static Diagram wideAtTheTop() {
    IntStream.Builder nodes = IntStream.builder();
    IntStream.range(0, 2 * Diagram.WIDTH).forEach(constant -> nodes.add(0));
    IntStream.range(0, LEAVES).forEach(i -> nodes.add(2 + i).add(0).add(1));
    IntStream.range(0, LEAVES).forEach(i -> nodes.add(1).add(0).add(2 + i));
    int first = 2 + LEAVES;
    for (int i = 0; i < LEAVES; i++) {
      for (int j = 0; j < LEAVES; j++) {
        if (i != j) {
          nodes.add(0).add(first + j).add(first + i);
        }
      }
    }
    int[] all = nodes.build().toArray();
    return new Diagram(all, IntStream.range(first + LEAVES, all.length / Diagram.WIDTH).toArray());
  }

  @Test
  void aWideLevelCanBeCancelledWithinOneSwap() {
    AtomicInteger polls = new AtomicInteger();
    LevelTable table = new LevelTable(wideAtTheTop(), 2 + LEAVES, polls::incrementAndGet);
    assertEquals(LEAVES * (LEAVES - 1), table.size(0));
    assertTrue(polls.getAndSet(0) >= 4, "it polls while it is built");
    table.swap(0, 1);
    assertTrue(polls.get() >= 4, polls + " polls");
  }
}
