package gr1.core.repair;

import gr1.core.game.Arena;
import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import java.util.Collection;
import gr1.core.spec.Constraint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import gr1.core.phrase.Prohibition;

/**
 * Implication between sets of assumptions, on the states that the specification can reach. It is
 * sound but not complete: each implied assumption must follow from the stronger set's invariants,
 * or from one assumption of its own kind.
 */
final class Implication {
  private record Pair(Prohibition stronger, Prohibition weaker) {}

  private static final int MEMORY = 500_000;

  private final Arena arena;
  private final Map<Pair, Boolean> known = new HashMap<>();

  Implication(Arena arena) {
    this.arena = arena;
  }

  /** Whether each of the weaker assumptions follows from a single stronger one. It is cheap. */
  boolean holdsPairwise(Collection<Prohibition> stronger, Collection<Prohibition> weaker) {
    return weaker.stream().allMatch(w -> stronger.stream().anyMatch(s -> holds(s, w)));
  }

  boolean holds(List<Prohibition> stronger, List<Prohibition> weaker) {
    return weaker.stream()
        .allMatch(
            w -> holdsPairwise(stronger, List.of(w)) || (stronger.size() > 1 && decide(stronger, w)));
  }

  private boolean holds(Prohibition stronger, Prohibition weaker) {
    if (known.size() > MEMORY) {
      known.clear();
    }
    return stronger.equals(weaker)
        || known.computeIfAbsent(new Pair(stronger, weaker), p -> decide(List.of(stronger), weaker));
  }

  private boolean decide(List<Prohibition> stronger, Prohibition weaker) {
    BddManager bdds = arena.bdds();
    return bdds.scoped(
        () -> {
          Bdd broken = encode(weaker).not();
          Bdd invariants = bdds.and(encode(stronger, Constraint.Kind.SAFETY));
          return switch (weaker.kind()) {
            case INITIAL ->
                !bdds.and(encode(stronger, Constraint.Kind.INITIAL))
                    .and(broken)
                    .intersects(arena.game().firstInputs());
            case SAFETY -> !invariants.and(broken).intersects(arena.legal());
            case JUSTICE ->
                encode(stronger, Constraint.Kind.JUSTICE).stream()
                        .anyMatch(fair -> !fair.and(broken).intersects(arena.reachable()))
                    || (!invariants.isTrue() && cannotStay(broken, invariants));
          };
        });
  }

  /** Whether the invariants alone drive every play out of a set, whatever the outputs. */
  private boolean cannotStay(Bdd set, Bdd invariants) {
    Bdd next = arena.encoding().slots(variable -> true, true);
    return arena
        .bdds()
        .fixpoint(set.and(arena.valid()), s -> s.and(invariants.andExists(s.next(), next)))
        .isFalse();
  }

  private List<Bdd> encode(List<Prohibition> assumptions, Constraint.Kind kind) {
    return assumptions.stream().filter(a -> a.kind() == kind).map(this::encode).toList();
  }

  private Bdd encode(Prohibition assumption) {
    return arena.encoding().encode(assumption.assumption().formula());
  }
}
