package gr1.core.repair.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The pair (ψ, 𝒞): a bipartite graph of assumptions and the counterstrategies that they eliminate.
 *
 * @param assumptions ψ
 * @param eliminated 𝒞, one set for each assumption
 */
public record Refinement<A, C>(List<A> assumptions, List<Set<C>> eliminated) {
  public static <A, C> Refinement<A, C> empty() {
    return new Refinement<>(List.of(), List.of());
  }

  /** ⋃𝒞. */
  public Set<C> counterstrategies() {
    Set<C> union = new LinkedHashSet<>();
    eliminated.forEach(union::addAll);
    return union;
  }

  /** (ψ ∪ {ψ′}, 𝒞 ∪ {C′}). */
  public Refinement<A, C> append(A assumption, Set<C> counterstrategies) {
    return new Refinement<>(
        Stream.concat(assumptions.stream(), Stream.of(assumption)).toList(),
        Stream.concat(eliminated.stream(), Stream.of(counterstrategies)).toList());
  }

  Set<C> lastEliminated() {
    return eliminated.get(eliminated.size() - 1);
  }
}
