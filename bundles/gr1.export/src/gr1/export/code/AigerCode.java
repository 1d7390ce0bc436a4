package gr1.export.code;

import gr1.core.collect.Lists;
import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.DecisionCircuit.Port;
import gr1.export.code.AndInverterGraph.Named;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a controller in the AIGER format, which has room for a comment only at its end. */
final class AigerCode {
  private static final String COMMENT =
      """
      c
      The controller of ${name}, written by gr1.
      Each cycle is one step, the first included, and all latches start at 0. The outputs meet the
      guarantees for as long as the inputs are in range and keep the assumptions.
      The symbol x#k is the bit of weight 2^k in the code of x; a code of one bit is just x.
      The latch last(x) holds that bit of the step before.
      ${codes}
      """;

  private AigerCode() {}

  static String write(DecisionCircuit circuit, boolean binary) {
    Set<String> taken = new HashSet<>();
    UnaryOperator<String> symbol =
        name -> {
          // Tools take a symbol for an identifier, so it must be one word and occur once.
          String word = name.replaceAll("[^!-~]", "_");
          String unique = word;
          for (int count = 2; !taken.add(unique); count++) {
            unique = word + "_" + count;
          }
          return unique;
        };
    List<String> inputs = bits(circuit.inputs()).map(Named::name).map(symbol).toList();
    AndInverterGraph graph = new AndInverterGraph(inputs, circuit.latches().size());
    int[] signals = new int[circuit.signals()];
    Arrays.setAll(signals, AndInverterGraph::literal);
    int[] nodes = new int[circuit.nodes().size()];
    Arrays.setAll(nodes, n -> n < 2 ? n : -1);
    for (int i = 0; i < circuit.roots().size(); i++) {
      signals[circuit.firstRoot() + i] =
          translate(circuit, circuit.roots().get(i), graph, signals, nodes);
    }
    List<Named> outputs =
        bits(circuit.outputs())
            .map(bit -> new Named(symbol.apply(bit.name()), signals[bit.literal()]))
            .toList();
    List<Named> latches =
        circuit.latches().stream()
            .map(
                latch ->
                    new Named(symbol.apply("last(" + latch.name() + ")"), signals[latch.source()]))
            .toList();
    Stream<String> codes =
        Lists.concat(circuit.inputs(), circuit.outputs()).stream()
            .flatMap(port -> coding(port.variable()));
    return graph.write(latches, outputs, binary)
        + CodeText.fill(
            COMMENT,
            Map.of("name", CodeText.inert(circuit.name()), "codes", CodeText.lines(codes)));
  }

  /** The literal of a node. The recursion is as deep as a path, which tests few signals twice. */
  private static int translate(
      DecisionCircuit circuit, int at, AndInverterGraph graph, int[] signals, int[] nodes) {
    if (nodes[at] < 0) {
      DecisionCircuit.Node node = circuit.nodes().get(at);
      int high = translate(circuit, node.high(), graph, signals, nodes);
      int low = translate(circuit, node.low(), graph, signals, nodes);
      nodes[at] = graph.choose(signals[node.signal()], high, low);
    }
    return nodes[at];
  }

  /** The name of each bit, with its signal in place of a literal. */
  private static Stream<Named> bits(List<Port> ports) {
    return ports.stream()
        .flatMap(
            port ->
                IntStream.range(0, port.signals().size())
                    .mapToObj(
                        i ->
                            new Named(
                                DecisionCircuit.bitName(
                                    port.variable().name(), i, port.signals().size()),
                                port.signals().get(i))));
  }

  private static Stream<String> coding(Variable variable) {
    String subject = "The code of " + CodeText.inert(variable.name()) + " is its ";
    if (variable.domain() instanceof Domain.Enumeration enumeration) {
      return Stream.of(
          subject
              + "index, from 0, in "
              + enumeration.names().stream().map(CodeText::inert).toList()
              + ".");
    }
    return variable.domain() instanceof Domain.Range range
        ? Stream.of(subject + "value less " + range.low() + ".")
        : Stream.empty();
  }
}
