package gr1.benchmark;

import gr1.core.encoding.OrderMemory;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.RepairRun;
import gr1.core.repair.Statistics;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.search.RefinementSearch;
import gr1.core.spec.Specification;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one strategy did on one file in the given time. */
final class Trial {
  private final Set<Set<CandidateAssumption>> explored = new HashSet<>();

  final Set<Set<CandidateAssumption>> solutions = new HashSet<>();
  final List<Integer> redundant = new ArrayList<>();
  final Statistics statistics;
  final boolean exhausted;

  Trial(Specification specification, RepairOptions options, int seconds) {
    RepairResult result =
        new RepairRun(
                specification,
                options,
                new OrderMemory(),
                new RepairMemory(),
                progress -> {},
                this::record)
            .run(Sample.budget(seconds));
    statistics = result.statistics();
    exhausted = result.exhausted();
  }

  private void record(RefinementSearch.Turn<CandidateAssumption> turn) {
    explored.add(Set.copyOf(turn.refinement()));
    redundant.add(turn.redundant());
    if (turn.outcome() == RefinementSearch.Outcome.SOLUTION) {
      solutions.add(Set.copyOf(turn.refinement()));
    }
  }

  List<Integer> lengths() {
    return explored.stream().map(Set::size).toList();
  }

  List<Integer> solutionLengths() {
    return solutions.stream().map(Set::size).toList();
  }

  /** This trial's solutions that are subsets of the given one, and so cover it. */
  List<Set<CandidateAssumption>> covering(Set<CandidateAssumption> solution) {
    List<Set<CandidateAssumption>> subsets = new ArrayList<>(List.of(Set.of()));
    for (CandidateAssumption assumption : solution) {
      for (Set<CandidateAssumption> subset : List.copyOf(subsets)) {
        subsets.add(
            Stream.concat(subset.stream(), Stream.of(assumption)).collect(Collectors.toSet()));
      }
    }
    return subsets.stream().filter(solutions::contains).toList();
  }

  /** How many of the other's solutions one of these covers. */
  long covered(Trial other) {
    return other.solutions.stream().filter(solution -> !covering(solution).isEmpty()).count();
  }

  /** The solutions that cover none of the other's. */
  Set<Set<CandidateAssumption>> coveringNone(Trial other) {
    Set<Set<CandidateAssumption>> own = new HashSet<>(solutions);
    other.solutions.forEach(solution -> covering(solution).forEach(own::remove));
    return own;
  }
}
