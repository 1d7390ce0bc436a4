package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.spec.Constraint;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Implication between sets of assumptions, given the rest of the specification. */
final class Implication {
  private record Pair(CandidateAssumption stronger, CandidateAssumption weaker) {}

  private static final int MEMORY = 500_000;

  private final RefinementContext arena;
  private final BddManager bdds;
  private final Map<Pair, Boolean> known = new HashMap<>();

  Implication(RefinementContext arena) {
    this.arena = arena;
    this.bdds = arena.bdds();
  }

  /**
   * Whether each of the weaker assumptions follows from a single stronger one, in the reachable
   * states. It is cheap and incomplete, and whatever suffices, a stronger set suffices too.
   */
  boolean holdsPairwise(
      Collection<CandidateAssumption> stronger, Collection<CandidateAssumption> weaker) {
    for (CandidateAssumption implied : weaker) {
      if (stronger.stream().noneMatch(assumption -> holds(assumption, implied))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(CandidateAssumption stronger, CandidateAssumption weaker) {
    if (stronger.kind() != weaker.kind()
        && !(stronger.kind() == Constraint.Kind.SAFETY
            && weaker.kind() == Constraint.Kind.JUSTICE)) {
      return false;
    }
    if (known.size() > MEMORY) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Pair(stronger, weaker), pair -> bdds.scoped(() -> decide(stronger, weaker)));
  }

  private boolean decide(CandidateAssumption stronger, CandidateAssumption weaker) {
    Bdd kept = encode(stronger);
    Bdd broken = encode(weaker).not();
    if (stronger.kind() != weaker.kind()) {
      // The invariant alone must drive every play out of the broken states, whatever the outputs.
      Bdd next = arena.encoding().slots(variable -> true, true);
      return bdds.fixpoint(broken.and(arena.valid()), s -> s.and(kept.andExists(s.next(), next)))
          .isFalse();
    }
    Bdd possible =
        switch (weaker.kind()) {
          case INITIAL -> arena.game().firstInputs();
          case SAFETY -> arena.legal();
          case JUSTICE -> arena.reachable();
        };
    return !kept.and(broken).intersects(possible);
  }

  /**
   * Model checks each of the other sets against the plays that the stronger one allows.
   *
   * @return the indices of those that it implies
   */
  BitSet implied(List<CandidateAssumption> stronger, List<List<CandidateAssumption>> others) {
    BitSet implied = new BitSet();
    IntStream.range(0, others.size())
        .filter(i -> holdsPairwise(stronger, others.get(i)))
        .forEach(implied::set);
    if (implied.cardinality() == others.size()) {
      return implied;
    }
    return bdds.scoped(
        () -> {
          Game game = arena.game().assuming(CandidateAssumption.assumptions(stronger));
          boolean fairOnly = stronger.stream().allMatch(a -> a.kind() == Constraint.Kind.JUSTICE);
          Bdd reachable = fairOnly ? arena.reachable() : Plays.reachable(game);
          // A move that leaves the environment stuck has broken the stronger set already.
          Bdd outputs = arena.encoding().slots(variable -> !variable.isInput(), false);
          Bdd viable = game.environment().source().exists(outputs);
          Bdd moves = game.environment().allowed(reachable).and(viable.next());
          Predicate<CandidateAssumption> follows =
              weaker ->
                  switch (weaker.kind()) {
                    case INITIAL -> game.firstInputs().and(viable).implies(encode(weaker));
                    case SAFETY -> moves.implies(encode(weaker));
                    case JUSTICE -> !Plays.canStay(game, reachable.minus(encode(weaker)));
                  };
          IntStream.range(0, others.size())
              .filter(i -> !implied.get(i) && others.get(i).stream().allMatch(follows))
              .forEach(implied::set);
          return implied;
        });
  }

  private Bdd encode(CandidateAssumption assumption) {
    return arena.encoding().encode(assumption.assumption().formula());
  }
}
