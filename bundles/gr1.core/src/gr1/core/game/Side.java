package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Player;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One player's half of a game. It lives in the scope that made it.
 *
 * @param source the safety constraints that read only the state that a step leaves
 * @param choices the other safety constraints, but for those of {@code deterministic}
 * @param deterministic the transitions of the {@link DeterministicOutputs} or {@link FrozenInputs}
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
  /**
   * The environment's side. Its initial and safety conjuncts have the frozen inputs substituted.
   */
  static Side environment(
      Encoding encoding,
      FrozenInputs frozen,
      List<Bdd> initials,
      List<Bdd> safety,
      List<Bdd> justice) {
    BddManager bdds = encoding.bdds();
    // What the first state says of frozen inputs holds for ever, and no step need check it.
    List<Bdd> lasting = initials.stream().filter(frozen::decide).toList();
    Bdd invariant = frozen.constants().and(bdds.and(lasting));
    Function<BitSet, Bdd> known = Component.linkedTo(encoding, lasting);
    List<Bdd> rest =
        safety.stream()
            .filter(part -> !(frozen.decide(part) && known.apply(part.support()).implies(part)))
            .toList();
    return new Side(
        invariant.and(bdds.and(initials)),
        bdds.and(select(rest, false)),
        choices(encoding, Player.ENVIRONMENT, select(rest, true), frozen.slots()),
        PartitionedRelation.of(bdds, frozen.transitions(), frozen.slots()),
        invariant,
        distinct(bdds, justice));
  }

  static Side system(Encoding encoding, List<Bdd> initials, List<Bdd> safety, List<Bdd> justice) {
    BddManager bdds = encoding.bdds();
    List<Bdd> sources = select(safety, false);
    DeterministicOutputs outputs =
        DeterministicOutputs.among(encoding, initials, sources, select(safety, true));
    return new Side(
        bdds.and(initials),
        bdds.and(sources),
        choices(encoding, Player.SYSTEM, outputs.rest(), outputs.slots()),
        PartitionedRelation.of(bdds, outputs.transitions(), outputs.slots()),
        outputs.invariant(),
        distinct(bdds, justice));
  }

  /** The environment's side with further conjuncts. What they leave unchanged is shared. */
  Side assuming(
      Encoding encoding,
      FrozenInputs frozen,
      List<Bdd> initials,
      List<Bdd> safety,
      List<Bdd> goals) {
    BddManager bdds = encoding.bdds();
    List<Bdd> steps = select(safety, true);
    return new Side(
        initial.and(bdds.and(initials)),
        source.and(bdds.and(select(safety, false))),
        steps.isEmpty()
            ? choices
            : choices(
                encoding,
                Player.ENVIRONMENT,
                Lists.concat(choices.clusters(), steps),
                frozen.slots()),
        deterministic,
        invariant,
        distinct(bdds, Lists.concat(justice, goals)));
  }

  /** The parts that read the next state, or those that do not. */
  private static List<Bdd> select(List<Bdd> parts, boolean readsNext) {
    return parts.stream()
        .filter(part -> part.support().stream().anyMatch(slot -> slot % 2 == 1) == readsNext)
        .toList();
  }

  private static PartitionedRelation choices(
      Encoding encoding, Player player, List<Bdd> parts, BitSet determined) {
    BitSet chosen = encoding.layout().slots(variable -> variable.owner() == player, true);
    chosen.andNot(determined);
    return PartitionedRelation.of(encoding.bdds(), parts, chosen);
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
