package gr1.export.trace;

import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import gr1.export.picture.Captions;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row for each step, which can be read again as inputs. */
record CsvTrace(List<Variable> variables) implements TraceWriter {
  /** What a spreadsheet would take for a formula, a number, a truth value or a date. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?is)[^\\p{L}_].*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-. /]*[0-9].*");

  @Override
  public String head() {
    // No variable has a blank in its name.
    boolean taken =
        variables.stream().anyMatch(variable -> variable.name().equalsIgnoreCase("step"));
    return row(taken ? "step number" : "step", variable -> text(variable.name()));
  }

  @Override
  public String step(int number, Turn turn) {
    return row(
        String.valueOf(number),
        variable -> {
          String value = turn.value(variable).text();
          return variable.domain() instanceof Domain.Enumeration ? text(value) : value;
        });
  }

  private String row(String step, Function<Variable, String> cell) {
    return Stream.concat(Stream.of(step), variables.stream().map(cell))
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String text(String name) {
    String cell = (NOT_TEXT.matcher(name).matches() ? "'" : "") + Captions.printable(name);
    return cell.matches(".*[\",;].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
