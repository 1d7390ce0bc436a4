package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * The outputs whose next values the present state fixes: monitors, past bits, hand-written
 * automata. They leave the system no choice, so ∃ over them commutes with ∀ over the inputs, and
 * the largest product of a step never has to hold their transitions.
 *
 * @param invariant holds in every reachable state; the outputs are deterministic only there
 * @param transitions the conjuncts that drive them
 * @param slots their next slots
 * @param rest all other conjuncts
 */
record DeterministicOutputs(Bdd invariant, List<Bdd> transitions, BitSet slots, List<Bdd> rest) {
  /** Larger groups of outputs are the controller itself, and are not worth testing. */
  private static final int MOST_BITS = 10;

  /** Testing a group with larger transitions costs more than quantifying it last saves. */
  private static final int MOST_NODES = 3000;

  /** Takes the system's initial conjuncts, those on the current state alone, and the others. */
  static DeterministicOutputs among(
      Encoding encoding, List<Bdd> initials, List<Bdd> sources, List<Bdd> steps) {
    BddManager bdds = encoding.bdds();
    BitSet nextInputs = encoding.layout().slots(Variable::isInput, true);
    List<Bdd> rest = new ArrayList<>();
    List<Bdd> candidates = new ArrayList<>();
    steps.forEach(part -> (part.support().intersects(nextInputs) ? rest : candidates).add(part));
    Function<BitSet, Bdd> initial = Component.linkedTo(encoding, initials);
    Function<BitSet, Bdd> source = Component.linkedTo(encoding, sources);
    List<Bdd> invariants = new ArrayList<>();
    List<Bdd> transitions = new ArrayList<>();
    BitSet determined = new BitSet();
    for (Component group : Component.of(candidates, encoding.layout().slots(v -> true, true))) {
      List<Bdd> automaton = bdds.computeAll(() -> automaton(bdds, initial, source, group));
      if (automaton.isEmpty()) {
        rest.addAll(group.parts());
      } else {
        invariants.add(automaton.get(0));
        transitions.add(automaton.get(1));
        determined.or(group.slots());
      }
    }
    return new DeterministicOutputs(bdds.and(invariants), transitions, determined, rest);
  }

  /** The group's own reachable values and its transitions, or nothing if it has a choice. */
  private static List<Bdd> automaton(
      BddManager bdds,
      Function<BitSet, Bdd> initials,
      Function<BitSet, Bdd> sources,
      Component group) {
    if (group.slots().cardinality() > MOST_BITS
        || group.parts().stream().mapToInt(Bdd::size).sum() > MOST_NODES) {
      return List.of();
    }
    Bdd transitions = bdds.constant(true);
    for (Bdd part : group.parts()) {
      transitions = transitions.and(part);
      if (transitions.size() > MOST_NODES) {
        return List.of();
      }
    }
    BitSet state = new BitSet();
    group.slots().stream().forEach(slot -> state.set(slot - 1));
    BitSet read = transitions.support();
    read.or(state);
    Bdd source = sources.apply(read);
    Bdd initial = initials.apply(state);
    BitSet others = source.support();
    others.or(initial.support());
    others.or(read);
    others.andNot(state);
    others.andNot(group.slots());
    Bdd current = bdds.slots(state);
    Bdd local = transitions.andExists(source, bdds.slots(others));
    Bdd reached =
        bdds.fixpoint(
            initial.exists(bdds.slots(others)),
            seen -> seen.or(local.andExists(seen, current).current()));
    Bdd own = bdds.slots(group.slots());
    for (int slot : group.slots().stream().toArray()) {
      Bdd set = transitions.andExists(bdds.literal(slot, true), own);
      Bdd unset = transitions.andExists(bdds.literal(slot, false), own);
      if (set.and(unset).and(reached).intersects(source)) {
        return List.of();
      }
    }
    return List.of(reached, transitions);
  }
}
