package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Every public Spectra file loads, or has the error that its row in verdicts.tsv explains. */
class CorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("gr1.shared", "missing"), "corpus");

  /** The words of the error for each note that allows one. */
  private static final Map<String, String> ERRORS =
      Map.of(
          "Spectra refuses it: weights", "beyond GR(1)",
          "an assumption reaches next of an output; an error is right",
              "cannot use the next value");

  private static final Set<String> EITHER =
      Set.of("Spectra refuses it: syntax", "Spectra refuses it: validation");

  @Test
  void everyRowLoadsOrHasItsError() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "the corpus is not here");
    List<String> rows = Files.readAllLines(CORPUS.resolve("verdicts.tsv"));
    assertTrue(rows.size() > 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] columns = row.split("\t", -1);
      check(Formats.load(CORPUS.resolve(columns[0])), columns[4], row);
    }
  }

  private static void check(Loaded loaded, String note, String row) {
    if (ERRORS.containsKey(note) || (EITHER.contains(note) && loaded.specification() == null)) {
      assertNull(loaded.specification(), row);
      Problem error = Texts.errors(loaded).get(0);
      Texts.assertContains(ERRORS.getOrDefault(note, ""), error.message());
      assertTrue(error.span().line() > 0 && error.span().column() > 0, row);
      return;
    }
    assertEquals(List.of(), Texts.errors(loaded), row);
    if (note.startsWith("older usage")) {
      assertTrue(
          loaded.problems().stream().anyMatch(problem -> problem.message().contains("older usage")),
          row);
    }
    if (row.contains(".spectra\t")) {
      pastBitsReadBack(loaded);
    }
  }

  /** A repair may mention them, so their names must read the same bits when pasted. */
  private static void pastBitsReadBack(Loaded loaded) {
    List<Variable> bits =
        Texts.specification(loaded).variables().stream()
            .filter(v -> v.origin() == Variable.Origin.PAST)
            .toList();
    if (!bits.isEmpty()) {
      String pasted =
          bits.stream().map(bit -> "\nasm GF " + bit.name() + ";").collect(Collectors.joining());
      List<Constraint> all =
          Texts.specification(Formats.load(loaded.file(), loaded.text() + pasted))
              .constraints()
              .stream()
              .filter(constraint -> constraint.source().role() == Statement.Role.ASSUMPTION)
              .toList();
      assertEquals(
          bits.stream().map(Expr.Read::new).toList(),
          all.subList(all.size() - bits.size(), all.size()).stream()
              .map(Constraint::formula)
              .toList(),
          loaded.file().toString());
    }
  }
}
