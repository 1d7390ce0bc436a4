package gr1.export.code;

import gr1.core.collect.Lists;
import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.DecisionCircuit.Port;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inputs or outputs as the fields of a record, with the cells of each array put together again. */
record Fields(List<Field> all) {
  private static final Pattern CELL = Pattern.compile("([^\\[]+)((?:\\[[0-9]{1,6}])+)");

  /**
   * A variable or an array.
   *
   * @param name the user's
   * @param lengths one for each dimension
   */
  record Field(
      String name, String identifier, Domain domain, List<Integer> lengths, List<Port> ports) {
    String brackets() {
      return lengths.stream().map(length -> "[" + length + "]").collect(Collectors.joining());
    }

    /** A comment, unless the declaration says it all. */
    String remark() {
      String remark = CodeText.describe(name, domain);
      return name.equals(identifier) && remark.equals(name) ? "" : " // " + remark;
    }
  }

  /** A port, and the expression that selects it from the record. */
  record Cell(String access, Port port) {}

  static Fields of(List<Port> ports, Identifiers namespace) {
    Map<String, List<Port>> arrays = new LinkedHashMap<>();
    for (Port port : ports) {
      Matcher cell = CELL.matcher(port.variable().name());
      arrays
          .computeIfAbsent(
              cell.matches() ? cell.group(1) : port.variable().name(), key -> new ArrayList<>())
          .add(port);
    }
    List<Field> fields = new ArrayList<>();
    arrays.forEach(
        (name, cells) -> {
          List<Integer> lengths = lengths(cells.get(cells.size() - 1).variable().name());
          if (isWhole(name, lengths, cells)) {
            fields.add(new Field(name, "", cells.get(0).variable().domain(), lengths, cells));
          } else {
            cells.forEach(
                port ->
                    fields.add(
                        new Field(
                            port.variable().name(),
                            "",
                            port.variable().domain(),
                            List.of(),
                            List.of(port))));
          }
        });
    Iterator<String> identifiers =
        namespace.of(fields.stream().map(Field::name).toList()).iterator();
    return new Fields(
        fields.stream()
            .map(f -> new Field(f.name, identifiers.next(), f.domain, f.lengths, f.ports))
            .toList());
  }

  /** The enumerations of the inputs and outputs, each with the name of its first variable. */
  static Map<Domain.Enumeration, String> enumerations(DecisionCircuit circuit) {
    Map<Domain.Enumeration, String> names = new LinkedHashMap<>();
    for (Port port : Lists.concat(circuit.inputs(), circuit.outputs())) {
      if (port.variable().domain() instanceof Domain.Enumeration enumeration) {
        names.putIfAbsent(
            enumeration, Identifiers.clean(port.variable().name().replaceFirst("\\[.*", "")));
      }
    }
    return names;
  }

  List<Cell> cells() {
    return all.stream()
        .flatMap(
            field ->
                IntStream.range(0, field.ports.size())
                    .mapToObj(
                        i ->
                            new Cell(
                                field.identifier + indices(i, field.lengths), field.ports.get(i))))
        .toList();
  }

  /** The lengths of the array whose last cell has this name. */
  private static List<Integer> lengths(String last) {
    Matcher cell = CELL.matcher(last);
    return !cell.matches()
        ? List.of()
        : Pattern.compile("[0-9]+")
            .matcher(cell.group(2))
            .results()
            .map(index -> Integer.parseInt(index.group()) + 1)
            .toList();
  }

  private static boolean isWhole(String name, List<Integer> lengths, List<Port> cells) {
    Domain domain = cells.get(0).variable().domain();
    return lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b) == cells.size()
        && IntStream.range(0, cells.size())
            .allMatch(
                i -> {
                  Variable cell = cells.get(i).variable();
                  return cell.name().equals(name + indices(i, lengths))
                      && cell.domain().equals(domain);
                });
  }

  private static String indices(int cell, List<Integer> lengths) {
    StringBuilder text = new StringBuilder();
    int rest = cell;
    for (int i = lengths.size() - 1; i >= 0; i--) {
      text.insert(0, "[" + rest % lengths.get(i) + "]");
      rest /= lengths.get(i);
    }
    return text.toString();
  }
}
