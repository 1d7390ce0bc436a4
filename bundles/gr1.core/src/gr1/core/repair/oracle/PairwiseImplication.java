package gr1.core.repair.oracle;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Whether each of some weaker assumptions follows from a single stronger one, in the reachable
 * states. The test is cheap and incomplete, and whatever suffices, a stronger set suffices too.
 */
public final class PairwiseImplication {
  private record Pair(CandidateAssumption stronger, CandidateAssumption weaker) {}

  /** This many answers take about 30 MB. */
  private static final int MOST_REMEMBERED = 500_000;

  private final RefinementContext context;
  private final BddManager bdds;
  private final Map<Pair, Boolean> known = new HashMap<>();

  public PairwiseImplication(RefinementContext context) {
    this.context = context;
    this.bdds = context.bdds();
  }

  public boolean holds(
      Collection<CandidateAssumption> stronger, Collection<CandidateAssumption> weaker) {
    for (CandidateAssumption implied : weaker) {
      if (stronger.stream().noneMatch(assumption -> holds(assumption, implied))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(CandidateAssumption stronger, CandidateAssumption weaker) {
    if (stronger.isResponse() || weaker.isResponse()) {
      return stronger.equals(weaker);
    }
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Pair(stronger, weaker),
        pair ->
            weaker.parts().stream()
                .allMatch(
                    implied ->
                        stronger.parts().stream()
                            .filter(given -> canImply(given.kind(), implied.kind()))
                            .anyMatch(given -> bdds.scoped(() -> decide(pair, given, implied)))));
  }

  private static boolean canImply(Constraint.Kind given, Constraint.Kind implied) {
    return given == implied
        || (given == Constraint.Kind.SAFETY && implied == Constraint.Kind.JUSTICE);
  }

  private boolean decide(Pair pair, Assumption.Part given, Assumption.Part implied) {
    Bdd kept = context.encode(pair.stronger(), given);
    Bdd broken = context.encode(pair.weaker(), implied).not();
    if (given.kind() != implied.kind()) {
      // The invariant alone must drive every play out of the broken states, whatever the outputs.
      Bdd next = context.encoding().slots(variable -> true, true);
      return bdds.fixpoint(broken.and(context.valid()), s -> s.and(kept.andExists(s.next(), next)))
          .isFalse();
    }
    Bdd possible =
        switch (implied.kind()) {
          case INITIAL -> context.game().firstInputs();
          case SAFETY -> context.legal();
          case JUSTICE -> context.reachable();
        };
    return !kept.and(broken).intersects(possible);
  }
}
