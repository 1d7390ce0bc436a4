package gr1.export.trace;

import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import gr1.core.strategy.ValueSet;
import gr1.core.strategy.controller.Controller;
import gr1.export.picture.Captions;
import java.util.List;

/**
 * A value change dump, in which step n lasts from time n to n + 1. Enumerations are strings, an
 * extension of the format that GTKWave made common.
 */
final class VcdTrace implements TraceWriter {
  private static final int LETTERS = 26;

  private final Controller controller;
  private final List<Variable> variables;
  private final String[] last;

  VcdTrace(Controller controller) {
    this.controller = controller;
    variables = controller.variables();
    last = new String[variables.size()];
  }

  @Override
  public String head() {
    StringBuilder text = new StringBuilder("$version gr1 $end\n$timescale 1 s $end\n");
    text.append("$scope module ").append(word(controller.specification().name())).append(" $end\n");
    for (int i = 0; i < variables.size(); i++) {
      Domain domain = variables.get(i).domain();
      String type =
          domain instanceof Domain.Bool
              ? "wire 1"
              : domain instanceof Domain.Range ? "integer 32" : "string 1";
      text.append("$var %s %s %s $end\n".formatted(type, code(i), word(variables.get(i).name())));
    }
    return text.append("$upscope $end\n$enddefinitions $end\n").toString();
  }

  @Override
  public String step(int number, Turn turn) {
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < variables.size(); i++) {
      String value = value(turn.value(variables.get(i)));
      if (!value.equals(last[i])) {
        last[i] = value;
        changes.append(value).append(code(i)).append('\n');
      }
    }
    return "#" + number + "\n" + (number == 1 ? "$dumpvars\n" + changes + "$end\n" : changes);
  }

  @Override
  public String tail(int steps) {
    return "#" + (steps + 1) + "\n";
  }

  private static String value(ValueSet value) {
    Domain domain = value.variable().domain();
    if (domain instanceof Domain.Range range) {
      return "b" + Integer.toBinaryString((int) (range.low() + value.first())) + " ";
    }
    return domain instanceof Domain.Bool
        ? String.valueOf(value.first())
        : "s" + word(value.text()) + " ";
  }

  /** The short name by which the changes refer to a variable. */
  private static String code(int index) {
    char digit = (char) ('a' + index % LETTERS);
    return index < LETTERS ? String.valueOf(digit) : code(index / LETTERS - 1) + digit;
  }

  /** A blank would end the word, a dollar sign starts a keyword, and a backslash an escape. */
  private static String word(String name) {
    return name.isEmpty() ? "_" : Captions.printable(name).replaceAll("[\\p{Z}$\\\\]", "_");
  }
}
