package gr1.core.repair.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Algorithm 2. The caller runs its loop, one {@link #step} a turn, until it is exhausted. */
public final class RefinementSearch<A, C> {
  /** What one turn of the loop did with the refinement at the head of the queue. */
  public record Turn<A>(List<A> refinement, Outcome outcome, int redundant) {}

  /** The branches of the loop. */
  public enum Outcome {
    DUPLICATE,
    EXPANDED,
    INCONSISTENT,
    SOLUTION
  }

  /** The pair (ψ, |⋃𝒞|). */
  private record Explored<A>(Set<A> assumptions, int counterstrategies) {}

  /** A queue entry, with the number of assumptions that Algorithm 1 took out of it. */
  private record Entry<A, C>(Refinement<A, C> refinement, int redundant) {}

  private final Oracle<A, C> oracle;
  private final boolean minimal;
  private final boolean breadthFirst;
  private final CandidateQueue<Entry<A, C>> candidateRefQueue = new CandidateQueue<>();
  private final Set<Explored<A>> exploredRefs = new HashSet<>();

  /** With both flags set, this is the hybrid search. */
  public RefinementSearch(Oracle<A, C> oracle, boolean minimal, boolean breadthFirst) {
    this.oracle = oracle;
    this.minimal = minimal;
    this.breadthFirst = breadthFirst;
    candidateRefQueue.enqueue(
        List.of(Refinement.<A, C>empty()), empty -> List.of(new Entry<>(empty, 0)));
  }

  public boolean isExhausted() {
    return candidateRefQueue.isEmpty();
  }

  /** Lines 5 to 19. */
  public Turn<A> step() {
    Entry<A, C> entry = candidateRefQueue.dequeue();
    return new Turn<>(
        entry.refinement().assumptions(), explore(entry.refinement()), entry.redundant());
  }

  private Outcome explore(Refinement<A, C> refinement) {
    List<A> psi = refinement.assumptions();
    if (!exploredRefs.add(new Explored<>(Set.copyOf(psi), refinement.counterstrategies().size()))) {
      return Outcome.DUPLICATE;
    }
    C counterstrategy = oracle.counterstrategy(psi);
    if (counterstrategy != null) {
      candidateRefQueue.enqueue(
          oracle.applyBias(psi, counterstrategy),
          candidate -> extend(refinement, candidate, counterstrategy));
      return Outcome.EXPANDED;
    }
    return oracle.isSatisfiable(psi) ? Outcome.SOLUTION : Outcome.INCONSISTENT;
  }

  /** Lines 11 to 15. */
  private List<Entry<A, C>> extend(Refinement<A, C> refinement, A candidate, C counterstrategy) {
    if (!minimal) {
      return List.of(new Entry<>(refinement.append(candidate, Set.of(counterstrategy)), 0));
    }
    Refinement<A, C> least =
        MinimalRefinement.of(refinement, candidate, counterstrategy, oracle::satisfies);
    Entry<A, C> entry =
        new Entry<>(least, refinement.assumptions().size() + 1 - least.assumptions().size());
    return breadthFirst
        ? List.of(entry, new Entry<>(refinement.append(candidate, least.lastEliminated()), 0))
        : List.of(entry);
  }

  /** The refinements that the next turns will take, so that their games can start early. */
  public Stream<List<A>> upcoming(int count) {
    return candidateRefQueue.peek(count).map(entry -> entry.refinement().assumptions());
  }

  /** How many pairs it remembers. */
  public int size() {
    return exploredRefs.size();
  }
}
