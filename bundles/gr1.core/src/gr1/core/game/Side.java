package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Player;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One player's half of a game. It lives in the scope that made it.
 *
 * @param source the safety constraints that read only the state that a step leaves
 * @param choices the other safety constraints, but for those of {@code deterministic}
 * @param deterministic the safety constraints of the system's {@link DeterministicOutputs}
 * @param invariant holds in every reachable state
 * @param justice never empty
 */
public record Side(
    Bdd initial,
    Bdd source,
    PartitionedRelation choices,
    PartitionedRelation deterministic,
    Bdd invariant,
    List<Bdd> justice) {
  /** Builds a side from encoded conjuncts of each kind. */
  static Side of(
      Encoding encoding, Player player, List<Bdd> initials, List<Bdd> safety, List<Bdd> justice) {
    BddManager bdds = encoding.bdds();
    BitSet next = encoding.layout().slots(variable -> true, true);
    Map<Boolean, List<Bdd>> split =
        safety.stream().collect(Collectors.partitioningBy(part -> part.support().intersects(next)));
    List<Bdd> steps = split.getOrDefault(true, List.of());
    Bdd source = bdds.and(split.getOrDefault(false, List.of()));
    Bdd initial = bdds.and(initials);
    DeterministicOutputs deterministic =
        player == Player.SYSTEM
            ? DeterministicOutputs.among(encoding, initial, source, steps)
            : new DeterministicOutputs(bdds.constant(true), List.of(), new BitSet(), steps);
    BitSet chosen = encoding.layout().slots(variable -> variable.owner() == player, true);
    chosen.andNot(deterministic.slots());
    return new Side(
        initial,
        source,
        PartitionedRelation.of(bdds, deterministic.rest(), chosen),
        PartitionedRelation.of(bdds, deterministic.transitions(), deterministic.slots()),
        deterministic.invariant(),
        distinct(bdds, justice));
  }

  private static List<Bdd> distinct(BddManager bdds, List<Bdd> justice) {
    List<Bdd> conditions = new ArrayList<>();
    for (Bdd condition : justice) {
      if (!condition.isTrue() && conditions.stream().noneMatch(condition::sameAs)) {
        conditions.add(condition);
      }
    }
    return conditions.isEmpty() ? List.of(bdds.constant(true)) : conditions;
  }

  /** The transition relation's conjuncts. */
  public List<Bdd> safety() {
    return Stream.of(List.of(source), choices.clusters(), deterministic.clusters())
        .flatMap(List::stream)
        .toList();
  }

  /** The steps of the set that keep this side's safety constraints. */
  public Bdd allowed(Bdd set) {
    return deterministic.and(choices.and(set.and(source)));
  }

  /** The same, with this side's next values quantified. */
  public Bdd possible(Bdd set) {
    return deterministic.exists(choices.exists(set)).and(source);
  }

  public Side withJustice(List<Bdd> conditions) {
    return new Side(initial, source, choices, deterministic, invariant, conditions);
  }
}
