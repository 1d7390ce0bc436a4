package gr1.formats.csv;

import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import java.util.List;
import java.util.Map;

/**
 * A table with a column for each input and a row for each step. It has no rows if it has an error.
 *
 * @param rows the code of each input
 * @param places where each row starts
 */
public record CsvInputs(List<Map<Variable, Long>> rows, List<Span> places, List<Problem> problems) {
  /**
   * Reads a table. Its header is the first row that names all the inputs, whatever the separator.
   *
   * @param variables the inputs, and the outputs, whose columns are passed over
   */
  public static CsvInputs read(String file, String text, List<Variable> variables) {
    return new CsvTable(new LineMap(file, text), text, variables).read();
  }
}
