package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.Diagram;
import gr1.core.strategy.Counterstrategy;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sets that the parts of a graph stand for, in the graph's order and free of any BDD manager.
 *
 * @param states a region for each
 * @param moves the environment's moves along each, whatever the mode
 * @param loops a region for each
 */
public record GraphRegions(Diagram strategy, Diagram states, Diagram moves, Diagram loops) {
  static List<Region> regions(Counterstrategy strategy, Diagram diagram) {
    List<Bdd> sets = strategy.bdds().load(diagram);
    int modes = strategy.modes().size();
    return IntStream.range(0, sets.size() / modes)
        .mapToObj(i -> new Region(sets.subList(i * modes, (i + 1) * modes)))
        .toList();
  }
}
