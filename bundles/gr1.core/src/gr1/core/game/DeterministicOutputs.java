package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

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

  /** Conjuncts that read no next input, grouped by the next outputs that they share. */
  private record Group(BitSet slots, List<Bdd> parts) {}

  static DeterministicOutputs among(Encoding encoding, Bdd initial, Bdd source, List<Bdd> parts) {
    BddManager bdds = encoding.bdds();
    BitSet nextInputs = encoding.layout().slots(Variable::isInput, true);
    BitSet next = encoding.layout().slots(variable -> true, true);
    List<Bdd> rest = new ArrayList<>();
    List<Group> groups = new ArrayList<>();
    for (Bdd part : parts) {
      BitSet slots = part.support();
      slots.and(next);
      if (slots.intersects(nextInputs)) {
        rest.add(part);
      } else {
        join(groups, new Group(slots, new ArrayList<>(List.of(part))));
      }
    }
    List<Bdd> invariants = new ArrayList<>();
    List<Bdd> transitions = new ArrayList<>();
    BitSet determined = new BitSet();
    for (Group group : groups) {
      List<Bdd> automaton = bdds.computeAll(() -> automaton(encoding, initial, source, group));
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

  private static void join(List<Group> groups, Group added) {
    Group joined = added;
    for (Iterator<Group> others = groups.iterator(); others.hasNext(); ) {
      Group other = others.next();
      if (other.slots().intersects(joined.slots())) {
        other.slots().or(joined.slots());
        other.parts().addAll(joined.parts());
        joined = other;
        others.remove();
      }
    }
    groups.add(joined);
  }

  /** The group's own reachable values and its transitions, or nothing if it has a choice. */
  private static List<Bdd> automaton(Encoding encoding, Bdd initial, Bdd source, Group group) {
    BddManager bdds = encoding.bdds();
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
    BitSet others = encoding.layout().slots(variable -> true, false);
    Bdd current = bdds.slots(others);
    group.slots().stream().forEach(slot -> others.clear(slot - 1));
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
