package gr1.core.encoding;

import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers the bits of each variable, most significant first, in the order of declaration. */
public final class BitLayout {
  private final Map<Variable, int[]> bits = new LinkedHashMap<>();
  private final List<Variable> variableOfBit = new ArrayList<>();

  BitLayout(List<Variable> variables) {
    for (Variable variable : variables) {
      int width = Long.SIZE - Long.numberOfLeadingZeros(variable.domain().size() - 1);
      int first = variableOfBit.size();
      bits.put(variable, IntStream.range(first, first + width).toArray());
      variableOfBit.addAll(Collections.nCopies(width, variable));
    }
  }

  /** The number of bits. */
  public int size() {
    return variableOfBit.size();
  }

  int[] bits(Variable variable) {
    return Objects.requireNonNull(bits.get(variable), variable.name());
  }

  /** A name for a bit that outlasts edits to the file. */
  String name(int bit) {
    Variable variable = variableOfBit.get(bit);
    int[] all = bits(variable);
    return variable.name() + "#" + (all[all.length - 1] - bit);
  }

  /**
   * For each bit, its number in another version's layout. It is null unless each variable has a
   * counterpart there with the same owner and width.
   */
  public int @Nullable [] within(BitLayout other) {
    Map<String, int[]> counterparts = other.byLastingName();
    int[] numbers = new int[size()];
    for (Map.Entry<String, int[]> own : byLastingName().entrySet()) {
      int[] theirs = counterparts.get(own.getKey());
      if (theirs == null || theirs.length != own.getValue().length) {
        return null;
      }
      for (int i = 0; i < theirs.length; i++) {
        numbers[own.getValue()[i]] = theirs[i];
      }
    }
    return numbers;
  }

  /** Hidden variables are counted, as their names change with their lines. */
  private Map<String, int[]> byLastingName() {
    Map<String, int[]> named = new LinkedHashMap<>();
    int hidden = 0;
    for (Map.Entry<Variable, int[]> entry : bits.entrySet()) {
      Variable variable = entry.getKey();
      String name = variable.isHidden() ? "#" + hidden++ : variable.name();
      named.put(variable.owner() + " " + name, entry.getValue());
    }
    return named;
  }

  public Variable variableAt(int slot) {
    return variableOfBit.get(slot / 2);
  }

  /** The variable's slots in the current or the next state. */
  public BitSet slots(Variable variable, boolean next) {
    BitSet slots = new BitSet();
    for (int bit : bits(variable)) {
      slots.set(2 * bit + (next ? 1 : 0));
    }
    return slots;
  }

  /** The slots of the chosen variables in the current or the next state. */
  public BitSet slots(Predicate<Variable> chosen, boolean next) {
    BitSet slots = new BitSet();
    for (int bit = 0; bit < variableOfBit.size(); bit++) {
      if (chosen.test(variableOfBit.get(bit))) {
        slots.set(2 * bit + (next ? 1 : 0));
      }
    }
    return slots;
  }

  /** The variables with a current, or a next, slot among these, in the order of declaration. */
  public List<Variable> variables(BitSet slots, boolean next) {
    return slots.stream()
        .filter(slot -> (slot % 2 == 1) == next)
        .mapToObj(this::variableAt)
        .distinct()
        .toList();
  }

  /** The code that a valuation, given by its true slots, gives a variable. */
  public long code(Variable variable, boolean next, BitSet valuation) {
    long code = 0;
    for (int bit : bits(variable)) {
      code = 2 * code + (valuation.get(2 * bit + (next ? 1 : 0)) ? 1 : 0);
    }
    return code;
  }
}
