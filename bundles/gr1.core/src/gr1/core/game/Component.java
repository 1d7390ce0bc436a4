package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Conjuncts that are linked by the slots that they share, directly or through each other. */
record Component(BitSet slots, List<Bdd> parts) {
  /** Only the linking slots count. */
  static List<Component> of(List<Bdd> parts, BitSet linking) {
    List<int[]> supports =
        parts.stream().map(part -> part.support().stream().filter(linking::get).toArray()).toList();
    Map<Integer, List<Integer>> readers = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int slot : supports.get(part)) {
        readers.computeIfAbsent(slot, key -> new ArrayList<>()).add(part);
      }
    }
    List<Component> components = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int first = 0; first < parts.size(); first = taken.nextClearBit(first)) {
      BitSet slots = new BitSet();
      List<Integer> members = new ArrayList<>(List.of(first));
      taken.set(first);
      for (int i = 0; i < members.size(); i++) {
        for (int slot : supports.get(members.get(i))) {
          for (int reader :
              slots.get(slot) ? List.<Integer>of() : readers.getOrDefault(slot, List.of())) {
            if (!taken.get(reader)) {
              taken.set(reader);
              members.add(reader);
            }
          }
          slots.set(slot);
        }
      }
      components.add(new Component(slots, members.stream().sorted().map(parts::get).toList()));
    }
    return components;
  }

  /**
   * For some current slots, the conjunction of the parts that are linked to them. Asking all parts
   * would make each small question pay for the whole specification.
   */
  static Function<BitSet, Bdd> linkedTo(Encoding encoding, List<Bdd> parts) {
    Map<Integer, Bdd> linked = new HashMap<>();
    for (Component component : of(parts, encoding.layout().slots(v -> true, false))) {
      Bdd all = encoding.bdds().and(component.parts());
      component.slots().stream().forEach(slot -> linked.put(slot, all));
    }
    return slots ->
        encoding
            .bdds()
            .and(slots.stream().mapToObj(linked::get).filter(Objects::nonNull).distinct().toList());
  }
}
