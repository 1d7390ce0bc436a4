package gr1.core.repair.search;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Algorithm 1: adds an assumption to a refinement, and drops those that it makes redundant. */
public final class MinimalRefinement {
  private MinimalRefinement() {}

  /**
   * Returns (ψ_new, 𝒞_new).
   *
   * @param refinement (ψ, 𝒞)
   * @param added ψ′
   * @param latest c′, which satisfies ψ and which ψ′ eliminates
   * @param satisfies c ⊨ ψ
   */
  public static <A, C> Refinement<A, C> of(
      Refinement<A, C> refinement, A added, C latest, BiPredicate<C, A> satisfies) {
    // Lines 1 to 4: C′.
    Set<C> eliminatedByAdded = new LinkedHashSet<>(List.of(latest));
    for (C counterstrategy : refinement.counterstrategies()) {
      if (!satisfies.test(counterstrategy, added)) {
        eliminatedByAdded.add(counterstrategy);
      }
    }
    // Lines 5 to 10: the degree of each counterstrategy in the extended graph.
    Map<C, Integer> degree = new HashMap<>();
    for (Set<C> set : refinement.append(added, eliminatedByAdded).eliminated()) {
      set.forEach(counterstrategy -> degree.merge(counterstrategy, 1, Integer::sum));
    }
    // Lines 11 to 16.
    Refinement<A, C> minimal = Refinement.empty();
    for (int i = 0; i < refinement.assumptions().size(); i++) {
      Set<C> set = refinement.eliminated().get(i);
      if (set.stream().allMatch(counterstrategy -> degree.getOrDefault(counterstrategy, 0) >= 2)) {
        set.forEach(counterstrategy -> degree.merge(counterstrategy, -1, Integer::sum));
      } else {
        minimal = minimal.append(refinement.assumptions().get(i), set);
      }
    }
    return minimal.append(added, eliminatedByAdded);
  }
}
