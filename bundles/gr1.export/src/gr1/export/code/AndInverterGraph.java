package gr1.export.code;

import gr1.core.encoding.BooleanAlgebra;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sequential circuit of AND gates, numbered as AIGER numbers them: a literal is twice a variable,
 * plus one if it is negated, and the variables are the inputs, the latches and then the gates.
 */
public final class AndInverterGraph implements BooleanAlgebra<Integer> {
  /** A latch with its next value, or an output with its value. */
  public record Named(String name, int literal) {}

  private record Gate(int larger, int smaller) {}

  private final List<String> inputs;
  private final int latches;
  private final Map<Gate, Integer> gates = new LinkedHashMap<>();

  public AndInverterGraph(List<String> inputs, int latches) {
    this.inputs = inputs;
    this.latches = latches;
  }

  /** The literal of an input or, counting on after the inputs, of a latch. */
  public static int literal(int index) {
    return 2 * (index + 1);
  }

  @Override
  public Integer constant(boolean value) {
    return value ? 1 : 0;
  }

  @Override
  public Integer not(Integer literal) {
    return literal ^ 1;
  }

  @Override
  public Integer and(Integer left, Integer right) {
    Gate gate = new Gate(Math.max(left, right), Math.min(left, right));
    if (gate.smaller == 0 || gate.smaller == (gate.larger ^ 1)) {
      return 0;
    } else if (gate.smaller == 1 || gate.smaller == gate.larger) {
      return gate.larger;
    }
    return gates.computeIfAbsent(gate, fresh -> literal(inputs.size() + latches + gates.size()));
  }

  @Override
  public Integer xor(Integer left, Integer right) {
    return choose(left, not(right), right);
  }

  /** The file without a comment. In the binary form each character stands for one byte. */
  public String write(List<Named> next, List<Named> outputs, boolean binary) {
    StringBuilder text = new StringBuilder(binary ? "aig" : "aag");
    int variables = inputs.size() + latches + gates.size();
    IntStream.of(variables, inputs.size(), latches, outputs.size(), gates.size())
        .forEach(count -> text.append(' ').append(count));
    text.append('\n');
    for (int i = 0; i < inputs.size() && !binary; i++) {
      text.append(literal(i)).append('\n');
    }
    for (int i = 0; i < latches; i++) {
      text.append(binary ? "" : literal(inputs.size() + i) + " ")
          .append(next.get(i).literal())
          .append('\n');
    }
    outputs.forEach(output -> text.append(output.literal()).append('\n'));
    gates.forEach(
        (gate, literal) -> {
          if (binary) {
            appendNumber(text, literal - gate.larger);
            appendNumber(text, gate.larger - gate.smaller);
          } else {
            text.append(literal)
                .append(' ')
                .append(gate.larger)
                .append(' ')
                .append(gate.smaller)
                .append('\n');
          }
        });
    appendSymbols(text, 'i', inputs);
    appendSymbols(text, 'l', next.stream().map(Named::name).toList());
    appendSymbols(text, 'o', outputs.stream().map(Named::name).toList());
    return text.toString();
  }

  /** Seven bits to a byte, lowest first; the eighth says that more follow. */
  private static void appendNumber(StringBuilder text, int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      text.append((char) ((rest & 0x7f) | 0x80));
    }
    text.append((char) rest);
  }

  private static void appendSymbols(StringBuilder text, char kind, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      text.append(kind).append(i).append(' ').append(names.get(i)).append('\n');
    }
  }
}
