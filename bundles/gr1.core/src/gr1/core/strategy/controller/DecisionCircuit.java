package gr1.core.strategy.controller;

import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A Mealy machine as a sequential circuit. The simulator runs it, and every export is written from
 * it.
 *
 * <p>Its Boolean <em>signals</em> are numbered: the input bits, then the latches, then one for each
 * root. A root's signal is the value of the decision diagram below it, which reads only earlier
 * signals. So hardware needs a multiplexer for each node, and software walks one path for each
 * root.
 *
 * @param ports one for each variable of the specification, in its order
 * @param latches all are false before the first step
 * @param nodes 0 and 1 stand for the constants, and children come before their parents
 * @param goal the signals that spell the index of the goal pursued, most significant first
 */
public record DecisionCircuit(
    String name,
    List<Port> ports,
    int inputBits,
    List<Latch> latches,
    List<Integer> roots,
    List<Node> nodes,
    List<Integer> goal) {
  /** The signals that spell a variable's code in this step, most significant first. */
  public record Port(Variable variable, List<Integer> signals) {}

  /** In the following step it has the value that the source signal has in this one. */
  public record Latch(String name, int source) {}

  /** It has the value of the node high if the signal is true, and else that of the node low. */
  public record Node(int signal, int low, int high) {}

  /** The name of a bit of a code, given by its place from the most significant. */
  public static String bitName(String name, int place, int width) {
    return width == 1 ? name : name + "#" + (width - 1 - place);
  }

  /** The number of the first root's signal. */
  public int firstRoot() {
    return inputBits + latches.size();
  }

  public int signals() {
    return firstRoot() + roots.size();
  }

  /** The number of nodes, not counting the constants. */
  public int size() {
    return nodes.size() - 2;
  }

  public List<Port> inputs() {
    return ports.stream().filter(port -> port.variable().isInput()).toList();
  }

  /** The outputs that the user declared. Monitors and hidden variables are internal. */
  public List<Port> outputs() {
    return ports.stream()
        .filter(
            port ->
                !port.variable().isInput() && port.variable().origin() == Variable.Origin.DECLARED)
        .toList();
  }

  /** The step that follows another, or the first step. Its mode is the index of the goal. */
  public Turn step(@Nullable Turn last, Map<Variable, Long> inputs) {
    BitSet before = new BitSet(signals());
    if (last != null) {
      // The one source of a latch that is neither a variable nor the goal is always true.
      before.set(0, signals());
      ports.forEach(port -> write(port.signals(), last.value(port.variable()).first(), before));
      write(goal, last.mode(), before);
    }
    BitSet now = evaluate(before, inputs);
    Map<Variable, Long> values = new HashMap<>();
    ports.forEach(port -> values.put(port.variable(), read(port.signals(), now)));
    return new Turn((int) read(goal, now), values, Map.of(), List.of(), OptionalInt.empty());
  }

  private BitSet evaluate(BitSet before, Map<Variable, Long> inputs) {
    BitSet now = new BitSet(signals());
    for (Port port : ports) {
      if (port.variable().isInput()) {
        write(port.signals(), Objects.requireNonNull(inputs.get(port.variable())), now);
      }
    }
    for (int i = 0; i < latches.size(); i++) {
      now.set(inputBits + i, before.get(latches.get(i).source()));
    }
    for (int i = 0; i < roots.size(); i++) {
      int at = roots.get(i);
      while (at > 1) {
        Node node = nodes.get(at);
        at = now.get(node.signal()) ? node.high() : node.low();
      }
      now.set(firstRoot() + i, at == 1);
    }
    return now;
  }

  private static long read(List<Integer> signals, BitSet values) {
    long code = 0;
    for (int signal : signals) {
      code = 2 * code + (values.get(signal) ? 1 : 0);
    }
    return code;
  }

  static void write(List<Integer> signals, long code, BitSet values) {
    for (int i = 0; i < signals.size(); i++) {
      values.set(signals.get(i), (code >> (signals.size() - 1 - i) & 1) == 1);
    }
  }
}
