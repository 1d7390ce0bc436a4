package gr1.core.repair.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that Algorithm 2 calls. Each takes the specification as given. */
public interface Oracle<A, C> {
  /** IsRealizable and ComputeCounterstrategy in one: null if φe ∧ ψ → φs is realizable. */
  @Nullable C counterstrategy(List<A> refinement);

  /** ApplyBias: assumptions that eliminate a counterstrategy to the refinement. */
  Iterable<A> applyBias(List<A> refinement, C counterstrategy);

  /** IsSatisfiable(φe ∧ ψ). */
  boolean isSatisfiable(List<A> refinement);

  /** c ⊨ ψ. */
  boolean satisfies(C counterstrategy, A assumption);
}
