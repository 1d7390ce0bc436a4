package gr1.core.game;

import java.util.ArrayList;
import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.List;
import java.util.Map;
import gr1.core.spec.Player;
import java.util.stream.Stream;

/**
 * One player's half of a game. It lives in the scope that made it.
 *
 * @param source the safety constraints that read only the state that a step leaves
 * @param moves the others, scheduled for quantifying the player's next values
 * @param justice never empty
 */
public record Side(Bdd initial, Bdd source, Product moves, List<Bdd> justice) {
  /** Builds a side from encoded conjuncts of each kind. */
  static Side of(
      Encoding encoding, Player player, List<Bdd> initial, List<Bdd> safety, List<Bdd> justice) {
    BddManager bdds = encoding.bdds();
    BitSet next = encoding.layout().slots(variable -> true, true);
    Map<Boolean, List<Bdd>> steps =
        safety.stream().collect(Collectors.partitioningBy(part -> part.support().intersects(next)));
    BitSet own = encoding.layout().slots(variable -> variable.owner() == player, true);
    List<Bdd> conditions = new ArrayList<>();
    for (Bdd condition : justice) {
      if (!condition.isTrue() && conditions.stream().noneMatch(condition::sameAs)) {
        conditions.add(condition);
      }
    }
    return new Side(
        bdds.and(initial),
        bdds.and(steps.getOrDefault(false, List.of())),
        Product.of(bdds, steps.getOrDefault(true, List.of()), own),
        conditions.isEmpty() ? List.of(bdds.constant(true)) : conditions);
  }

  /** The transition relation's conjuncts. */
  public List<Bdd> safety() {
    return Stream.concat(Stream.of(source), moves.clusters().stream()).toList();
  }

  /** The steps of the set that keep this side's safety constraints. */
  public Bdd allowed(Bdd set) {
    return moves.and(set.and(source));
  }

  public Side withJustice(List<Bdd> conditions) {
    return new Side(initial, source, moves, conditions);
  }
}
