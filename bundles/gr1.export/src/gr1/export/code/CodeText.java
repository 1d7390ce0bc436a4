package gr1.export.code;

import gr1.core.spec.Domain;
import gr1.core.strategy.controller.DecisionCircuit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces of text that the languages share. */
final class CodeText {
  private static final Pattern PLACE = Pattern.compile("(?m)^( *)\\$\\{(\\w+)}\\n|\\$\\{(\\w+)}");

  /** The width of a table's rows, which with their indentation stay within 100 columns. */
  private static final int ROW = 80;

  private CodeText() {}

  /** Replaces each {@code ${key}}. One that has a line to itself takes any number of lines. */
  static String fill(String template, Map<String, ?> values) {
    return PLACE
        .matcher(template)
        .replaceAll(
            place -> {
              boolean inline = place.group(3) != null;
              String value =
                  Objects.requireNonNull(values.get(place.group(inline ? 3 : 2))).toString();
              return Matcher.quoteReplacement(
                  inline
                      ? value
                      : value
                          .lines()
                          .map(line -> (place.group(1) + line).stripTrailing() + "\n")
                          .collect(Collectors.joining()));
            });
  }

  static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  /** The user's text without anything that could end a comment or a string, or escape from one. */
  static String inert(String text) {
    return text.replaceAll("[^\\w\\[\\]().,#@+-]", "_");
  }

  /** A variable's name and values, for a comment. */
  static String describe(String name, Domain domain) {
    return inert(name)
        + (domain instanceof Domain.Range range
            ? ", from " + range.low() + " to " + range.high()
            : "");
  }

  /** The signal, the low child and the high child of each node. */
  static List<Integer> nodes(DecisionCircuit circuit) {
    return circuit.nodes().stream()
        .flatMap(node -> Stream.of(node.signal(), node.low(), node.high()))
        .toList();
  }

  static List<Integer> latchSources(DecisionCircuit circuit) {
    return circuit.latches().stream().map(DecisionCircuit.Latch::source).toList();
  }

  static List<Integer> outputSignals(DecisionCircuit circuit) {
    return circuit.outputs().stream().flatMap(port -> port.signals().stream()).toList();
  }

  /** The first of an input's signals, which are consecutive. One with a single value has none. */
  static int first(DecisionCircuit.Port input) {
    return input.signals().isEmpty() ? 0 : input.signals().get(0);
  }

  /** Where an output's signals start among those of all outputs. */
  static int offset(DecisionCircuit.Port output, List<Integer> outputSignals) {
    return Collections.indexOfSubList(outputSignals, output.signals());
  }

  /** Rows of numbers, each of which is followed by a comma. */
  static List<String> rows(List<Integer> numbers) {
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < numbers.size(); i++) {
      row.append(numbers.get(i)).append(',');
      if (row.length() >= ROW || i == numbers.size() - 1) {
        rows.add(row.toString());
        row.setLength(0);
      }
    }
    return rows;
  }

  /** The value that has the code 0, if enumerations and Booleans count from 0. */
  static long low(Domain domain) {
    return domain instanceof Domain.Range range ? range.low() : 0;
  }

  static long high(Domain domain) {
    return low(domain) + domain.size() - 1;
  }
}
