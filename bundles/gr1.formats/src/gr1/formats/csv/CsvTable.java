package gr1.formats.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the separator and the header of a table of inputs, and reads its rows. */
final class CsvTable {
  private static final String SEPARATORS = ",;\t|";

  /** A wrong column makes an error in every row, and the first few say all that there is to say. */
  private static final int MAX_ERRORS = 5;

  /** The rows that are not empty, and the line at which a stray quote ends them, or else 0. */
  private record Parse(List<CsvRecord> records, int broken) {}

  /** The rows from one that may be the header on, and where that one names each input. */
  private record Reading(
      List<CsvRecord> records, Map<Variable, List<Integer>> columns, int broken) {
    CsvRecord header() {
      return records.get(0);
    }
  }

  private final LineMap lines;
  private final String text;
  private final List<Variable> variables;
  private final List<Variable> inputs;
  private final List<Problem> problems = new ArrayList<>();

  CsvTable(LineMap lines, String text, List<Variable> variables) {
    this.lines = lines;
    this.text = text;
    this.variables = variables;
    inputs = variables.stream().filter(Variable::isInput).toList();
  }

  CsvInputs read() {
    List<Map<Variable, Long>> rows = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    Reading table = best();
    if (table == null) {
      problems.add(
          Problem.error(
              lines.span(0, 0),
              "There is no table here. Its first row must name the inputs: "
                  + names(inputs)
                  + "."));
    } else if (table.broken() > 0) {
      problems.add(
          Problem.error(
              lines.span(lines.start(table.broken()), 0),
              "A quote in this row is not closed at the end of its cell."));
    } else if (checkHeader(table)) {
      if (table.records().size() == 1) {
        problems.add(
            Problem.warning(
                place(table.header(), 0),
                "There is no row below this header, so no step is taken."));
      }
      for (CsvRecord record : table.records().subList(1, table.records().size())) {
        if (problems.stream().filter(Problem::isError).count() < MAX_ERRORS) {
          rows.add(row(table, record));
          places.add(place(record, 0));
        }
      }
    }
    return problems.stream().anyMatch(Problem::isError)
        ? new CsvInputs(List.of(), List.of(), problems)
        : new CsvInputs(rows, places, problems);
  }

  /** The first reading that names the most inputs, and of those has the most cells. */
  private @Nullable Reading best() {
    Comparator<Reading> naming = Comparator.comparingInt(reading -> reading.columns().size());
    Reading best = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      Parse parse = parse(separator);
      List<CsvRecord> records = parse.records();
      Reading found = null;
      for (int at = 0;
          at < records.size() && (found == null || found.columns().size() < inputs.size());
          at++) {
        Reading reading =
            new Reading(
                records.subList(at, records.size()), columns(records.get(at)), parse.broken());
        found = found == null || naming.compare(reading, found) > 0 ? reading : found;
      }
      if (found != null
          && (best == null
              || naming.thenComparingInt(r -> r.header().getFieldCount()).compare(found, best)
                  > 0)) {
        best = found;
      }
    }
    return best;
  }

  private Parse parse(char separator) {
    List<CsvRecord> records = new ArrayList<>();
    int line = 0;
    try {
      for (CsvRecord record :
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .trimWhitespacesAroundQuotes(true)
              .skipEmptyLines(false)
              .ofCsvRecord(text)) {
        String cells = String.join(" ", record.getFields());
        line = (int) record.getStartingLineNumber();
        int last = line + new LineMap("", cells).count() - 1;
        // A quote that is never closed takes the rest of the file into its cell.
        if (last > line && last == lines.count() && !text.stripTrailing().endsWith("\"")) {
          return new Parse(records, line);
        } else if (!CsvCells.trim(cells).isEmpty()) {
          records.add(record);
        }
        line = last;
      }
      return new Parse(records, 0);
    } catch (CsvParseException e) {
      return new Parse(records, Math.min(line + 1, lines.count()));
    }
  }

  private Map<Variable, List<Integer>> columns(CsvRecord header) {
    Map<Variable, List<Integer>> columns = new HashMap<>();
    for (int i = 0; i < header.getFieldCount(); i++) {
      int column = i;
      variable(header.getField(i))
          .filter(Variable::isInput)
          .ifPresent(input -> columns.computeIfAbsent(input, key -> new ArrayList<>()).add(column));
    }
    return columns;
  }

  private Optional<Variable> variable(String title) {
    return CsvCells.named(title, variables, Variable::name);
  }

  private boolean checkHeader(Reading table) {
    CsvRecord header = table.header();
    List<Variable> missing =
        inputs.stream().filter(input -> !table.columns().containsKey(input)).toList();
    if (!missing.isEmpty()) {
      problems.add(
          Problem.error(
              place(header, 0),
              "The header has no column for " + names(missing) + ". It must name every input."));
    }
    for (int i = 0; i < header.getFieldCount(); i++) {
      String title = CsvCells.trim(header.getField(i));
      Optional<Variable> variable = variable(title);
      if (variable.map(table.columns()::get).orElse(List.of()).indexOf(i) > 0) {
        problems.add(
            Problem.error(place(header, i), "There is a column for " + title + " already."));
      } else if (variable.isEmpty()
          && !table.columns().isEmpty()
          && !title.matches("(?i)(step( number)?)?")) {
        problems.add(
            Problem.warning(
                place(header, i),
                "The column " + CsvCells.shown(title) + " names no variable, and is not read."));
      }
    }
    return problems.stream().noneMatch(Problem::isError);
  }

  private Map<Variable, Long> row(Reading table, CsvRecord record) {
    for (int i = table.header().getFieldCount(); i < record.getFieldCount(); i++) {
      if (!CsvCells.trim(record.getField(i)).isEmpty()) {
        problems.add(Problem.error(place(record, i), "This row has more cells than the header."));
        return Map.of();
      }
    }
    Map<Variable, Long> codes = new HashMap<>();
    for (Variable input : inputs) {
      int column = Objects.requireNonNull(table.columns().get(input)).get(0);
      String cell = column < record.getFieldCount() ? record.getField(column) : "";
      OptionalLong code = CsvCells.code(cell, input);
      if (code.isEmpty()) {
        problems.add(Problem.error(place(record, column), CsvCells.complaint(cell, input)));
        break;
      }
      codes.put(input, code.getAsLong());
    }
    return codes;
  }

  /** The library gives only a row's line, so a cell is sought in it, after those before it. */
  private Span place(CsvRecord record, int column) {
    int line = (int) Math.min(record.getStartingLineNumber(), lines.count());
    String row = text.substring(lines.start(line), lines.end(line));
    int at = 0;
    for (int i = 0; i <= column && i < record.getFieldCount(); i++) {
      at = Math.max(at, row.indexOf(record.getField(i), at));
      at += i < column ? record.getField(i).length() + 1 : 0;
    }
    return lines.span(lines.start(line) + Math.min(at, row.length()), 0);
  }

  private static String names(List<Variable> chosen) {
    return chosen.stream().map(Variable::name).collect(Collectors.joining(", "));
  }
}
