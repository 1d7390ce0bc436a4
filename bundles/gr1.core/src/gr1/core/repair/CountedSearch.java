package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.repair.search.Oracle;
import gr1.core.repair.search.RefinementSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of Algorithm 2, with its counters. */
final class CountedSearch {
  /** What a remembered refinement and its share of the queue take, generously. */
  private static final int BYTES_PER_REFINEMENT = 1200;

  private final RefinementSearch<CandidateAssumption, StoredCounterstrategy> search;
  private final Set<Set<CandidateAssumption>> solutions = new HashSet<>();
  private final Set<Set<CandidateAssumption>> inconsistent = new HashSet<>();
  private final SearchFindings findings;
  private int expanded;
  private int duplicates;

  CountedSearch(
      Oracle<CandidateAssumption, StoredCounterstrategy> oracle,
      RepairOptions.Strategy strategy,
      SearchFindings findings) {
    this.findings = findings;
    search =
        new RefinementSearch<>(
            oracle,
            strategy != RepairOptions.Strategy.BFS,
            strategy != RepairOptions.Strategy.MINIMAL);
  }

  boolean isExhausted() {
    return search.isExhausted();
  }

  Stream<List<CandidateAssumption>> upcoming(int count) {
    return search.upcoming(count);
  }

  /** One turn. Returns its solution, if that is new. */
  @Nullable List<CandidateAssumption> step() {
    RefinementSearch.Turn<CandidateAssumption> turn = search.step();
    findings.turn(turn);
    boolean isNew = false;
    switch (turn.outcome()) {
      case DUPLICATE -> duplicates++;
      case EXPANDED -> expanded++;
      case INCONSISTENT -> inconsistent.add(Set.copyOf(turn.refinement()));
      case SOLUTION -> isNew = solutions.add(Set.copyOf(turn.refinement()));
    }
    return isNew ? turn.refinement() : null;
  }

  /** In games. A refinement that needs none is about fifty times cheaper, a duplicate 200 times. */
  long effortBesideGames() {
    return (search.size() + duplicates / 4L) / 50;
  }

  long bytes() {
    return (long) search.size() * BYTES_PER_REFINEMENT;
  }

  Statistics statistics(GameOracle oracle) {
    return new Statistics(
        oracle.explored(),
        oracle.games(),
        expanded,
        duplicates,
        inconsistent.size(),
        solutions.size());
  }
}
