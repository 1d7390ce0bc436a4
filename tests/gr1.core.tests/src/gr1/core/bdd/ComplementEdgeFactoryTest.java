package gr1.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import com.github.javabdd.JFactory;
import gr1.core.limit.MemoryLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded random operations, done alike in our factory and in JavaBDD's own. */
class ComplementEdgeFactoryTest {
  private static final int VARIABLES = 14;
  private static final int FUNCTIONS = 24;

  @Test
  void agreesWithJFactoryAcrossGrowthAndCollections() {
    int largest = 0;
    for (int seed = 0; seed < 12; seed++) {
      ManagedFactory managed = new ManagedFactory(VARIABLES, new MemoryLimit(1 << 26), () -> {});
      // Large enough never to collect, which it would announce on the console.
      BDDFactory reference = JFactory.init(300_000, 10_000);
      reference.setVarNum(VARIABLES);
      Sequence ours = new Sequence(managed.factory, seed);
      Sequence theirs = new Sequence(reference, seed);
      for (int step = 0; step < 500; step++) {
        assertSameGraph(ours.next(), theirs.next(), "seed " + seed + ", step " + step);
        largest = Math.max(largest, managed.used());
        if (seed % 2 == 0 && step % 37 == 0) {
          managed.collect();
        } else if (seed % 4 == 1) {
          managed.makeRoom();
        }
      }
      for (int i = 0; i < FUNCTIONS; i++) {
        assertSameGraph(ours.functions.get(i), theirs.functions.get(i), "seed " + seed);
      }
      ours.functions.forEach(BDD::free);
      managed.collect();
      assertEquals(1, managed.used(), "only the constant is left");
      managed.close();
      reference.done();
    }
    assertTrue(largest > 10_000, "the table grew within operations: " + largest);
  }

  /** The nodes must match one to one, so ours are as canonical as the reference's. */
  private static void assertSameGraph(BDD ours, BDD theirs, String label) {
    Map<Integer, Integer> matches = new HashMap<>();
    match(ours.id(), theirs.id(), matches, label);
    assertEquals(matches.size(), matches.values().stream().distinct().count(), label);
  }

  private static void match(BDD ours, BDD theirs, Map<Integer, Integer> matches, String label) {
    assertEquals(theirs.isZero(), ours.isZero(), label);
    assertEquals(theirs.isOne(), ours.isOne(), label);
    Integer known = matches.put(ours.hashCode(), theirs.hashCode());
    if (known != null) {
      assertEquals(known, theirs.hashCode(), label);
    } else if (!ours.isZero() && !ours.isOne()) {
      assertEquals(theirs.var(), ours.var(), label);
      match(ours.low(), theirs.low(), matches, label);
      match(ours.high(), theirs.high(), matches, label);
    }
    ours.free();
    theirs.free();
  }

  /** Some functions, of which each step replaces one. */
  private static final class Sequence {
    final List<BDD> functions = new ArrayList<>();
    private final BDDFactory factory;
    private final Random random;

    Sequence(BDDFactory factory, long seed) {
      this.factory = factory;
      random = new Random(seed);
      for (int i = 0; i < FUNCTIONS; i++) {
        functions.add(factory.ithVar(i % VARIABLES));
      }
    }

    BDD next() {
      BDDVarSet set = variables();
      BDD result = operation(any(), any(), set);
      set.free();
      functions.set(random.nextInt(FUNCTIONS), result).free();
      return result;
    }

    private BDD operation(BDD f, BDD g, BDDVarSet set) {
      return switch (random.nextInt(20)) {
        case 0 -> f.and(g);
        case 1 -> f.or(g);
        case 2 -> f.imp(g);
        case 3 -> f.apply(g, BDDFactory.diff);
        case 4 -> f.not();
        case 5 -> f.exist(set);
        case 6 -> f.forAll(set);
        case 7 -> f.applyEx(g, BDDFactory.and, set);
        case 8 -> f.applyAll(g, BDDFactory.or, set);
        case 9 -> g.isZero() ? f.id() : f.simplify(g);
        case 10 -> renamed(f);
        case 11 -> support(f);
        case 12, 13 -> f.xor(g);
        case 14 -> f.biimp(g);
        case 15, 16 -> factory.nithVar(random.nextInt(VARIABLES)).xorWith(f.id());
        default -> f.ite(g, any());
      };
    }

    private BDD any() {
      return functions.get(random.nextInt(FUNCTIONS));
    }

    private BDDVarSet variables() {
      BDD cube = factory.one();
      for (int count = random.nextInt(4); count > 0; count--) {
        cube.andWith(factory.ithVar(random.nextInt(VARIABLES)));
      }
      BDDVarSet set = cube.toVarSet();
      cube.free();
      return set;
    }

    /** JFactory replaces only by variables that the function does not read, but composes freely. */
    private BDD renamed(BDD f) {
      BDDPairing pairing = factory.makePair();
      for (int count = 0; count < 3; count++) {
        pairing.set(random.nextInt(VARIABLES), random.nextInt(VARIABLES));
      }
      return factory instanceof JFactory ? f.veccompose(pairing) : f.replace(pairing);
    }

    private static BDD support(BDD f) {
      BDDVarSet set = f.support();
      BDD cube = set.toBDD();
      set.free();
      return cube;
    }
  }
}
