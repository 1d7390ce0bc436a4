package gr1.export.trace;

import gr1.core.spec.Domain;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import gr1.core.strategy.ValueSet;
import gr1.core.strategy.controller.Controller;
import gr1.export.picture.Captions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;

/** A table for a terminal: the inputs, the outputs, and the goal that is pursued. */
final class TextTrace implements TraceWriter {
  private final Controller controller;
  private final List<Variable> variables;
  private final int[] widths;

  TextTrace(Controller controller) {
    this.controller = controller;
    variables = controller.variables();
    widths = variables.stream().mapToInt(TextTrace::width).toArray();
  }

  @Override
  public String head() {
    return row("step", Variable::name, controller.goals().isEmpty() ? "" : "pursuing");
  }

  @Override
  public String step(int number, Turn turn) {
    return row(
        String.valueOf(number),
        variable -> turn.value(variable).text(),
        controller.goal(turn).map(Statement::label).orElse(""));
  }

  private String row(String step, Function<Variable, String> cell, String goal) {
    StringBuilder row = new StringBuilder("%4s".formatted(step));
    for (int i = 0; i < widths.length; i++) {
      boolean opens = i == 0 || variables.get(i).owner() != variables.get(i - 1).owner();
      String text = cell.apply(variables.get(i));
      row.append(opens ? " | " : "  ").append(text).append(" ".repeat(widths[i] - text.length()));
    }
    return Captions.printable(row + (goal.isEmpty() ? "" : " | " + goal)).stripTrailing() + "\n";
  }

  private static int width(Variable variable) {
    long size = variable.domain().size();
    LongStream codes =
        variable.domain() instanceof Domain.Range
            ? LongStream.of(0, size - 1)
            : LongStream.range(0, size);
    return codes
        .mapToInt(code -> ValueSet.of(variable, code).text().length())
        .reduce(variable.name().length(), Math::max);
  }
}
