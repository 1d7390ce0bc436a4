package gr1.formats.bits;

import gr1.core.encoding.BooleanAlgebra;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Boolean gates, each made once. A wire is twice its gate's index, plus one if it is negated.
 * Constants are folded away.
 */
final class Circuit implements BooleanAlgebra<Integer> {
  private static final int FALSE = 0;
  private static final int TRUE = 1;

  private sealed interface Gate {}

  private record Input(String name) implements Gate {}

  private record Binary(boolean exclusive, int left, int right) implements Gate {}

  private final List<Gate> gates = new ArrayList<>(List.of(new Input("0")));
  private final Map<Gate, Integer> wires = new HashMap<>();

  @Override
  public Integer constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Override
  public Integer not(Integer wire) {
    return wire ^ 1;
  }

  int input(String name) {
    return wire(new Input(name));
  }

  @Override
  public Integer and(Integer left, Integer right) {
    if (left == FALSE || right == FALSE || left.equals(not(right))) {
      return FALSE;
    } else if (left == TRUE || left.equals(right)) {
      return right;
    }
    return right == TRUE ? (int) left : wire(new Binary(false, left, right));
  }

  @Override
  public Integer xor(Integer left, Integer right) {
    if (left <= TRUE || right <= TRUE || left / 2 == right / 2) {
      return left ^ right;
    }
    return wire(new Binary(true, left, right));
  }

  private int wire(Gate gate) {
    return wires.computeIfAbsent(
        gate,
        fresh -> {
          gates.add(fresh);
          return 2 * (gates.size() - 1);
        });
  }

  /** A wire in prefix notation. Gates with several readers go into a memory buffer. */
  String prefix(int root) {
    Map<Integer, Integer> slots = new HashMap<>();
    StringBuilder out = new StringBuilder();
    // A gate is younger than its operands, so it finds them in the buffer.
    readers(root)
        .forEach(
            (gate, readers) -> {
              if (readers > 1) {
                append(2 * gate, slots, out);
                slots.put(gate, slots.size());
              }
            });
    append(root, slots, out);
    return slots.isEmpty() ? out.substring(1) : "$ " + (slots.size() + 1) + out;
  }

  private Map<Integer, Integer> readers(int root) {
    Map<Integer, Integer> readers = new TreeMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(root / 2));
    while (!open.isEmpty()) {
      int gate = open.pop();
      if (gates.get(gate) instanceof Binary binary && readers.merge(gate, 1, Integer::sum) == 1) {
        open.push(binary.left() / 2);
        open.push(binary.right() / 2);
      }
    }
    return readers;
  }

  private void append(int root, Map<Integer, Integer> slots, StringBuilder out) {
    Deque<Integer> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      int wire = open.pop();
      int negated = wire % 2;
      Gate gate = gates.get(wire / 2);
      Integer slot = slots.get(wire / 2);
      if (wire == TRUE) {
        out.append(" 1");
      } else if (slot == null && gate instanceof Binary binary && !binary.exclusive()) {
        out.append(negated == 1 ? " |" : " &");
        open.push(binary.right() ^ negated);
        open.push(binary.left() ^ negated);
      } else {
        out.append(negated == 1 ? " ! " : " ");
        if (slot != null) {
          out.append("? ").append(slot);
        } else if (gate instanceof Binary binary) {
          out.append('^');
          open.push(binary.right());
          open.push(binary.left());
        } else {
          out.append(((Input) gate).name());
        }
      }
    }
  }
}
