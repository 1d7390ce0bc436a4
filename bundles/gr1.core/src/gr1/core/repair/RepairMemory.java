package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.ranking.Assessment;
import gr1.core.spec.Specification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the searches on one specification have learnt, so that a steered search goes on from there.
 * It holds no BDD manager, and any thread may use it.
 */
public final class RepairMemory {
  /** A repair, with what was found out about it. */
  record Found(List<CandidateAssumption> assumptions, Assessment assessment) {}

  record Contents(
      Specification specification,
      GameOracle.Knowledge paper,
      GameOracle.Knowledge shapes,
      List<Found> repairs) {}

  private volatile @Nullable Contents contents;

  // What is known of one text says nothing of another, and comparing by value would walk them.
  @SuppressWarnings("ReferenceEquality")
  Contents recall(Specification specification) {
    Contents known = contents;
    return known != null && known.specification() == specification
        ? known
        : new Contents(
            specification, GameOracle.Knowledge.NONE, GameOracle.Knowledge.NONE, List.of());
  }

  /** A steered search may start before the one that it replaces has ended, so this comes often. */
  void remember(Contents learnt) {
    contents = learnt;
  }
}
