package gr1.cli;

import gr1.core.encoding.BitBlaster;
import gr1.core.encoding.BitVector;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.export.code.AndInverterGraph;
import gr1.export.code.AndInverterGraph.Named;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A controller's AIGER joined with the formulas of its specification, as a liveness problem for
 * ABC.
 *
 * <p>A play is fair if it keeps all the assumptions. Once a safety guarantee has failed while the
 * safety assumptions held, the play counts as fair and as starving, whatever comes after.
 */
final class SpecificationMonitor {
  private static final int FLAGS = 3;

  private final Specification specification;
  private final AndInverterGraph graph;
  private final List<Named> latches = new ArrayList<>();
  private final Map<String, Integer> now = new HashMap<>();
  private final Map<String, Integer> before = new HashMap<>();
  private final List<Named> properties = new ArrayList<>();

  SpecificationMonitor(Specification specification, AigerFile controller) {
    this.specification = specification;
    List<String> bits =
        specification.variables().stream()
            .flatMap(v -> IntStream.range(0, AigerFile.width(v)).mapToObj(i -> bit(v, i)))
            .toList();
    int inputs = controller.inputs().size();
    graph =
        new AndInverterGraph(
            controller.inputs(), controller.latches().size() + bits.size() + FLAGS);
    IntFunction<Integer> wire =
        controller.evaluate(
            graph,
            IntStream.range(0, inputs + controller.latches().size())
                .mapToObj(AndInverterGraph::literal)
                .toList());
    for (Named latch : controller.latches()) {
      latches.add(new Named(latch.name(), wire.apply(latch.literal())));
      // The next value of the latch last(x) is x, which is how hidden variables are seen.
      now.put(
          latch.name().substring("last(".length(), latch.name().length() - 1),
          wire.apply(latch.literal()));
    }
    IntStream.range(0, inputs)
        .forEach(i -> now.put(controller.inputs().get(i), AndInverterGraph.literal(i)));
    controller.outputs().forEach(output -> now.put(output.name(), wire.apply(output.literal())));
    for (String bit : bits) {
      before.put(bit, AndInverterGraph.literal(inputs + latches.size()));
      latches.add(new Named("before" + latches.size(), now.get(bit)));
    }
    int started = AndInverterGraph.literal(inputs + latches.size());
    int excused = started + 2;
    int failed = started + 4;
    int excusedNow = graph.or(excused, graph.not(keeps(Player.ENVIRONMENT, started)));
    latches.add(new Named("started", 1));
    latches.add(new Named("excused", excusedNow));
    latches.add(
        new Named(
            "failed",
            graph.or(failed, graph.not(graph.or(excusedNow, keeps(Player.SYSTEM, started))))));
    Stream.concat(
            Stream.of(graph.not(excused)),
            formulas(Player.ENVIRONMENT, Constraint.Kind.JUSTICE, now))
        .forEach(
            fair ->
                properties.add(
                    new Named("assume_fair" + properties.size(), graph.or(failed, fair))));
    Stream.concat(Stream.of(1), formulas(Player.SYSTEM, Constraint.Kind.JUSTICE, now))
        .forEach(
            goal ->
                properties.add(
                    new Named(
                        "assert_fair" + properties.size(), graph.and(graph.not(failed), goal))));
  }

  byte[] binary() {
    return graph.write(latches, properties, true).getBytes(StandardCharsets.ISO_8859_1);
  }

  private int keeps(Player player, int started) {
    int inRange =
        graph.all(
            specification.variables().stream()
                .filter(v -> v.owner() == player)
                .map(v -> blaster(now).below(v, false, v.domain().size())));
    int first = graph.all(formulas(player, Constraint.Kind.INITIAL, now));
    return graph.and(
        inRange,
        graph.choose(started, graph.all(formulas(player, Constraint.Kind.SAFETY, before)), first));
  }

  private Stream<Integer> formulas(
      Player player, Constraint.Kind kind, Map<String, Integer> current) {
    return specification.constraints().stream()
        .filter(c -> c.is(player, kind))
        .map(c -> blaster(current).formula(c.formula()));
  }

  private BitBlaster<Integer> blaster(Map<String, Integer> current) {
    return new BitBlaster<>(graph) {
      @Override
      protected BitVector<Integer> code(Variable variable, boolean next) {
        return BitVector.unsigned(
            graph,
            (1L << AigerFile.width(variable)) - 1,
            i -> (next ? now : current).get(bit(variable, i)));
      }
    };
  }

  private static String bit(Variable variable, int weight) {
    return variable.name().replace(' ', '_') + (AigerFile.width(variable) == 1 ? "" : "#" + weight);
  }
}
