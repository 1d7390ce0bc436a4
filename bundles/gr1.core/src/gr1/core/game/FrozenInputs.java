package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.BitLayout;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The input bits that keep their first value for ever, such as the places of obstacles. They are
 * parameters of the game: a step neither renames nor quantifies them.
 *
 * @param slots their next slots
 * @param fixed the current slots of those that can start in one way only
 * @param values which of these are true
 */
record FrozenInputs(BddManager bdds, BitSet slots, BitSet fixed, BitSet values) {
  /** Looks at the environment's conjuncts that are about one variable each. */
  static FrozenInputs among(Encoding encoding, List<Bdd> initials, List<Bdd> safety) {
    BddManager bdds = encoding.bdds();
    BitSet frozen = new BitSet();
    BitSet fixed = new BitSet();
    BitSet values = new BitSet();
    Map<Variable, List<Bdd>> starts = byVariable(encoding.layout(), initials);
    Map<Variable, List<Bdd>> steps = byVariable(encoding.layout(), safety);
    for (Variable variable : encoding.specification().variables()) {
      if (variable.isInput() && steps.containsKey(variable)) {
        Bdd start = bdds.and(starts.getOrDefault(variable, List.of()));
        Bdd step = bdds.and(steps.getOrDefault(variable, List.of()));
        for (int slot : encoding.layout().slots(variable, false).stream().toArray()) {
          boolean value = start.implies(bdds.literal(slot, true));
          Bdd first = bdds.literal(slot, value);
          boolean known = start.implies(first);
          Bdd keeps = first.iff(bdds.literal(slot + 1, value));
          if ((known ? step.and(first) : step).implies(keeps)) {
            frozen.set(slot + 1);
            fixed.set(slot, known);
            values.set(slot, value);
          }
        }
      }
    }
    return new FrozenInputs(bdds, frozen, fixed, values);
  }

  private static Map<Variable, List<Bdd>> byVariable(BitLayout layout, List<Bdd> parts) {
    Map<Variable, List<Bdd>> found = new HashMap<>();
    for (Bdd part : parts) {
      BitSet support = part.support();
      if (!support.isEmpty()) {
        // A variable's slots are consecutive.
        Variable variable = layout.variableAt(support.nextSetBit(0));
        if (variable.equals(layout.variableAt(support.length() - 1))) {
          found.computeIfAbsent(variable, key -> new ArrayList<>()).add(part);
        }
      }
    }
    return found;
  }

  /** The conjuncts with current values for the next ones, and the constants filled in. */
  List<Bdd> substitute(List<Bdd> parts) {
    return slots.isEmpty() ? parts : parts.stream().map(this::substitute).toList();
  }

  private Bdd substitute(Bdd part) {
    Bdd present = part.twinned(slots);
    BitSet read = present.support();
    read.and(fixed);
    return present.simplify(bdds.cube(read, values));
  }

  /** That the fixed bits have their values. */
  Bdd constants() {
    return bdds.cube(fixed, values);
  }

  /** Whether a substituted conjunct reads nothing but frozen bits. */
  boolean decide(Bdd part) {
    return part.support().stream().allMatch(slot -> slots.get(slot + 1));
  }

  /** For each frozen bit, that it keeps its value. */
  List<Bdd> transitions() {
    return slots.stream()
        .mapToObj(slot -> bdds.literal(slot, true).iff(bdds.literal(slot - 1, true)))
        .toList();
  }
}
