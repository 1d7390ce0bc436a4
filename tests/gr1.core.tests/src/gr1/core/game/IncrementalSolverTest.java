package gr1.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IncrementalSolverTest {
  @Test
  void eachVersionGetsTheVerdictAndACoreOfItsOwn() {
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 80; seed++) {
      Specification whole = RandomSpecifications.withManyGoals(seed);
      Random random = new Random(seed);
      Set<Constraint> dropped = new HashSet<>();
      SolvedGame earlier = null;
      for (int save = 0; save < 10; save++) {
        Specification version = edit(whole, dropped, random);
        String label = "seed " + seed + ", save " + save;
        try (Encoding encoding = new Encoding(version, Budget.unlimited())) {
          IncrementalSolver.Decision decision =
              IncrementalSolver.decide(Game.of(encoding), earlier);
          assertEquals(new ExplicitGame(version).isRealizable(), decision.isRealizable(), label);
          if (!decision.isRealizable()) {
            List<Statement> core = Cores.explain(encoding, decision.starved());
            Specification kept = Specs.only(version, Cores.restrictedTo(core));
            assertFalse(new ExplicitGame(kept).isRealizable(), label);
          }
          seen.merge(decision.reuse() + " " + decision.isRealizable(), 1, Integer::sum);
          earlier = decision.export();
        }
      }
    }
    // A verdict is reused only if it is realizable.
    assertEquals(7, seen.size(), seen::toString);
    assertTrue(Collections.min(seen.values()) >= 3, seen::toString);
  }

  /** Takes a constraint or two out or puts them back, and moves the declarations about. */
  private static Specification edit(Specification whole, Set<Constraint> dropped, Random random) {
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      Constraint constraint = whole.constraints().get(random.nextInt(whole.constraints().size()));
      if (!dropped.remove(constraint)) {
        dropped.add(constraint);
      }
    }
    Specification declared = random.nextInt(6) == 0 ? whole.withRoomForAResponse() : whole;
    List<Variable> variables = new ArrayList<>(declared.variables());
    Collections.shuffle(variables, random);
    return new Specification(
        whole.name(),
        variables,
        whole.constraints().stream().filter(each -> !dropped.contains(each)).toList());
  }
}
