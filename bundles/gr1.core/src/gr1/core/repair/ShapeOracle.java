package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.repair.search.Oracle;
import gr1.core.repair.shape.ShapeBias;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives Algorithm 2 the bias of the shapes that authors write. */
record ShapeOracle(GameOracle games, ShapeBias bias, Predicate<List<CandidateAssumption>> isWanted)
    implements Oracle<CandidateAssumption, StoredCounterstrategy> {

  @Override
  public @Nullable StoredCounterstrategy counterstrategy(List<CandidateAssumption> refinement) {
    return games.counterstrategy(refinement);
  }

  @Override
  public Iterable<CandidateAssumption> applyBias(
      List<CandidateAssumption> refinement, StoredCounterstrategy counterstrategy) {
    return bias.candidates(refinement);
  }

  /**
   * A probe is no solution. Many shapes are far too strong, and few of those are worth the test.
   */
  @Override
  public boolean isSatisfiable(List<CandidateAssumption> refinement) {
    return refinement.stream().noneMatch(CandidateAssumption::isProbe)
        && isWanted.test(refinement)
        && games.isSatisfiable(refinement);
  }

  @Override
  public boolean satisfies(StoredCounterstrategy counterstrategy, CandidateAssumption assumption) {
    return games.satisfies(counterstrategy, assumption);
  }
}
