package gr1.core.encoding;

import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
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
  private final Map<Variable, String> lastingNames;

  BitLayout(Specification specification) {
    lastingNames = lastingNames(specification);
    for (Variable variable : specification.variables()) {
      int width = Long.SIZE - Long.numberOfLeadingZeros(variable.domain().size() - 1);
      int first = variableOfBit.size();
      bits.put(variable, IntStream.range(first, first + width).toArray());
      variableOfBit.addAll(Collections.nCopies(width, variable));
    }
  }

  /** A hidden variable's own name changes with its line, so it goes by its statement's text. */
  private static Map<Variable, String> lastingNames(Specification specification) {
    Map<Span, String> texts = new HashMap<>();
    specification.constraints().forEach(c -> texts.put(c.source().span(), c.source().text()));
    Map<String, Integer> uses = new HashMap<>();
    Map<Variable, String> names = new HashMap<>();
    for (Variable variable : specification.variables()) {
      String text = texts.getOrDefault(variable.span(), "");
      String name =
          variable.isHidden() ? text + "#" + uses.merge(text, 1, Integer::sum) : variable.name();
      names.put(variable, variable.owner() + " " + name);
    }
    return names;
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
    return lastingNames.get(variable) + "#" + (all[all.length - 1] - bit);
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

  private Map<String, int[]> byLastingName() {
    Map<String, int[]> named = new HashMap<>();
    lastingNames.forEach((variable, name) -> named.put(name, bits(variable)));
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
