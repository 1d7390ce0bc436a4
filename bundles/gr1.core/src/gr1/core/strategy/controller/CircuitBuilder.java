package gr1.core.strategy.controller;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the parts of a {@link DecisionCircuit}. Until it is built, signals have provisional
 * numbers: a BDD's slots are the first ones, so that its nodes can be taken over as they are.
 */
final class CircuitBuilder {
  private final Encoding encoding;
  private final List<DecisionCircuit.Node> nodes = new ArrayList<>();
  private final Map<DecisionCircuit.Node, Integer> known = new HashMap<>();
  private final Map<Integer, DecisionCircuit.Latch> latches = new TreeMap<>();
  private final Map<Integer, Integer> roots = new LinkedHashMap<>();
  private int signals;

  CircuitBuilder(Encoding encoding) {
    this.encoding = encoding;
    signals = 2 * encoding.layout().size();
    nodes.add(new DecisionCircuit.Node(0, 0, 0));
    nodes.add(new DecisionCircuit.Node(0, 1, 1));
    for (Variable variable : encoding.specification().variables()) {
      List<Integer> slots = slots(variable);
      for (int i = 0; i < slots.size(); i++) {
        String name = DecisionCircuit.bitName(variable.name(), i, slots.size());
        latches.put(slots.get(i) - 1, new DecisionCircuit.Latch(name, slots.get(i)));
      }
    }
  }

  /** A signal that is still to be defined. */
  int signal() {
    return signals++;
  }

  /** A new signal that has the value which the source had in the step before. */
  int latch(String name, int source) {
    int signal = signal();
    latches.put(signal, new DecisionCircuit.Latch(name, source));
    return signal;
  }

  /** Gives a signal the value of a node, which may read only the signals defined so far. */
  int define(int signal, int node) {
    roots.put(signal, node);
    return signal;
  }

  int node(int signal, int low, int high) {
    return low == high
        ? low
        : known.computeIfAbsent(
            new DecisionCircuit.Node(signal, low, high),
            node -> {
              nodes.add(node);
              return nodes.size() - 1;
            });
  }

  int node(Bdd function) {
    return encoding.bdds().export(List.of(function)).fold(this::node)[0];
  }

  /** The case whose index the signals spell, most significant first. */
  int select(List<Integer> index, List<Integer> cases) {
    if (index.isEmpty()) {
      return cases.get(0);
    }
    List<Integer> rest = index.subList(1, index.size());
    int half = 1 << rest.size();
    return cases.size() <= half
        ? select(rest, cases)
        : node(
            index.get(0),
            select(rest, cases.subList(0, half)),
            select(rest, cases.subList(half, cases.size())));
  }

  /** Numbers the signals for good, and leaves out the nodes and latches that nothing reads. */
  DecisionCircuit build(List<Integer> goal) {
    BitSet used = new BitSet();
    BitSet read =
        encoding.layout().slots(variable -> variable.origin() != Variable.Origin.DECLARED, false);
    roots.values().forEach(used::set);
    for (int n = used.length() - 1; n > 1; n = used.previousSetBit(n - 1)) {
      used.set(nodes.get(n).low());
      used.set(nodes.get(n).high());
      read.set(nodes.get(n).signal());
    }
    BitSet inputs = encoding.layout().slots(Variable::isInput, true);
    List<Integer> kept = latches.keySet().stream().filter(read::get).toList();
    List<Integer> order =
        Stream.of(inputs.stream().boxed().toList(), kept, roots.keySet())
            .flatMap(Collection::stream)
            .toList();
    int[] signalOf = new int[signals];
    IntStream.range(0, order.size()).forEach(i -> signalOf[order.get(i)] = i);
    int[] nodeOf = new int[nodes.size()];
    nodeOf[1] = 1;
    List<DecisionCircuit.Node> numbered = new ArrayList<>(nodes.subList(0, 2));
    for (int n = used.nextSetBit(2); n >= 0; n = used.nextSetBit(n + 1)) {
      DecisionCircuit.Node node = nodes.get(n);
      nodeOf[n] = numbered.size();
      numbered.add(
          new DecisionCircuit.Node(
              signalOf[node.signal()], nodeOf[node.low()], nodeOf[node.high()]));
    }
    UnaryOperator<List<Integer>> renumbered = list -> list.stream().map(s -> signalOf[s]).toList();
    return new DecisionCircuit(
        encoding.specification().name(),
        encoding.specification().variables().stream()
            .map(v -> new DecisionCircuit.Port(v, renumbered.apply(slots(v))))
            .toList(),
        inputs.cardinality(),
        latches.entrySet().stream()
            .filter(entry -> read.get(entry.getKey()))
            .map(Map.Entry::getValue)
            .map(latch -> new DecisionCircuit.Latch(latch.name(), signalOf[latch.source()]))
            .toList(),
        roots.values().stream().map(n -> nodeOf[n]).toList(),
        List.copyOf(numbered),
        renumbered.apply(goal));
  }

  private List<Integer> slots(Variable variable) {
    return encoding.layout().slots(variable, true).stream().boxed().toList();
  }
}
