package gr1.cli;

import gr1.core.encoding.BooleanAlgebra;
import gr1.core.spec.Variable;
import gr1.export.code.AndInverterGraph.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An ASCII AIGER file as it was written, whose gates come in order. */
record AigerFile(
    List<String> inputs, List<Named> latches, List<Named> outputs, List<List<Integer>> gates) {
  static AigerFile read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Integer> header = numbers(lines.get(0).substring("aag ".length()));
    int latchesAt = 1 + header.get(1);
    int outputsAt = latchesAt + header.get(2);
    int gatesAt = outputsAt + header.get(3);
    int symbolsAt = gatesAt + header.get(4);
    IntFunction<String> name = line -> lines.get(symbolsAt + line - 1).split(" ", -1)[1];
    return new AigerFile(
        IntStream.range(1, latchesAt).mapToObj(name).toList(),
        IntStream.range(latchesAt, outputsAt)
            .mapToObj(i -> new Named(name.apply(i), numbers(lines.get(i)).get(1)))
            .toList(),
        IntStream.range(outputsAt, gatesAt)
            .mapToObj(i -> new Named(name.apply(i), numbers(lines.get(i)).get(0)))
            .toList(),
        lines.subList(gatesAt, symbolsAt).stream().map(AigerFile::numbers).toList());
  }

  static int width(Variable variable) {
    return Long.SIZE - Long.numberOfLeadingZeros(variable.domain().size() - 1);
  }

  /** The value of each literal, given those of the inputs and the latches. */
  <B> IntFunction<B> evaluate(BooleanAlgebra<B> logic, List<B> sources) {
    List<B> values = new ArrayList<>(List.of(logic.constant(false)));
    values.addAll(sources);
    IntFunction<B> value =
        literal -> literal % 2 == 0 ? values.get(literal / 2) : logic.not(values.get(literal / 2));
    gates.forEach(
        gate ->
            values.add(
                gate.get(0) / 2, logic.and(value.apply(gate.get(1)), value.apply(gate.get(2)))));
    return value;
  }

  private static List<Integer> numbers(String line) {
    return Stream.of(line.split(" ", -1)).map(Integer::valueOf).toList();
  }
}
