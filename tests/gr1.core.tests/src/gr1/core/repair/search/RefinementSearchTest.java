package gr1.core.repair.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Example 5 of the paper: ψ1 ∧ ψ2 ∧ ψ3 is found only because ψ2 is explored twice. */
class RefinementSearchTest {
  private static class Example implements Oracle<String, String> {
    private static final Map<String, List<String>> BIAS =
        Map.of(
            "c1",
            List.of("ψ1", "ψ2"),
            "c2",
            List.of("ψ2"),
            "c3",
            List.of("ψ1"),
            "c4",
            List.of("ψ3"));
    private static final Map<String, Set<String>> ELIMINATES =
        Map.of("ψ1", Set.of("c1", "c3"), "ψ2", Set.of("c1", "c2"), "ψ3", Set.of("c4"));

    @Override
    public String counterstrategy(List<String> refinement) {
      return Stream.of("c1", "c2", "c3", "c4")
          .filter(c -> refinement.stream().allMatch(assumption -> satisfies(c, assumption)))
          .findFirst()
          .orElse(null);
    }

    @Override
    public List<String> applyBias(List<String> refinement, String counterstrategy) {
      return BIAS.get(counterstrategy);
    }

    @Override
    public boolean isSatisfiable(List<String> refinement) {
      return true;
    }

    @Override
    public boolean satisfies(String counterstrategy, String assumption) {
      return !ELIMINATES.get(assumption).contains(counterstrategy);
    }
  }

  private static List<String> run(Example oracle, boolean minimal, boolean breadthFirst) {
    RefinementSearch<String, String> search = new RefinementSearch<>(oracle, minimal, breadthFirst);
    List<String> turns = new ArrayList<>();
    while (!search.isExhausted()) {
      RefinementSearch.Turn<String> turn = search.step();
      turns.add(String.join("", turn.refinement()) + " " + turn.outcome().name().charAt(0));
    }
    return turns;
  }

  @Test
  void minimalSearchTellsDuplicatesApartByTheirCounterstrategies() {
    assertEquals(
        List.of(" E", "ψ1 E", "ψ2 E", "ψ2 E", "ψ1 E", "ψ2ψ1 E", "ψ1ψ2 D", "ψ2ψ1ψ3 S"),
        run(new Example(), true, false));
  }

  @Test
  void breadthFirstSearchOnlyAppends() {
    assertEquals(
        List.of(" E", "ψ1 E", "ψ2 E", "ψ1ψ2 E", "ψ2ψ1 D", "ψ1ψ2ψ3 S"),
        run(new Example(), false, true));
  }

  @Test
  void hybridSearchQueuesBoth() {
    assertEquals(
        List.of(" E", "ψ1 E", "ψ1 D", "ψ2 E", "ψ2 D", "ψ2 E", "ψ1ψ2 E", "ψ1 E", "ψ2ψ1 D"),
        run(new Example(), true, true).subList(0, 9));
  }

  @Test
  void anUnsatisfiableRefinementIsNoSolution() {
    Example inconsistent =
        new Example() {
          @Override
          public boolean isSatisfiable(List<String> refinement) {
            return false;
          }
        };
    List<String> turns = run(inconsistent, true, false);
    assertEquals("ψ2ψ1ψ3 I", turns.get(turns.size() - 1));
  }
}
