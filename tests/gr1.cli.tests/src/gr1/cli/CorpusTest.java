package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public specifications, read in place. */
class CorpusTest {
  private static final Path CORPUS =
      Path.of(System.getProperty("gr1.shared", "")).resolve("corpus");

  @BeforeAll
  static void needsTheCorpus() {
    assumeTrue(Files.isDirectory(CORPUS));
  }

  static List<String> rows() throws IOException {
    return Files.readAllLines(CORPUS.resolve("verdicts.tsv")).stream().skip(1).toList();
  }

  static List<String> smallUnrealizable() throws IOException {
    return rows().stream()
        .map(row -> row.split("\t", -1))
        .filter(
            row ->
                row[1].equals("unrealizable")
                    && !row[3].isEmpty()
                    && Double.parseDouble(row[3]) < 20)
        .map(row -> row[0])
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void givesTheRecordedVerdict(String row) {
    String[] fields = row.split("\t", -1);
    boolean trusted = !fields[1].equals("unknown");
    Run run =
        Run.of(
            "check",
            "--json",
            "--verdict-only",
            "--timeout",
            trusted ? 300 : 1,
            CORPUS.resolve(fields[0]));
    String verdict = run.json().get("verdict").getAsString();
    if (trusted) {
      assertEquals(fields[1], verdict);
    } else if (verdict.equals("error")) {
      assertTrue(run.err().matches("(?s).*:[1-9]\\d*:[1-9]\\d*: error: .*"), run.err());
    }
  }

  @ParameterizedTest
  @MethodSource("smallUnrealizable")
  void everyRepairHoldsWhenItsTextIsPasted(String name) {
    Path file = CORPUS.resolve(name);
    JsonObject result = Run.of("repair", "--json", "--max", 2, file).json();
    assertFalse(result.get("repairable").isJsonNull());
    RepairTest.recheck(file, result.getAsJsonArray("repairs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lift", "amba02", "amba04"})
  void theCaseStudiesGetOneAssumptionThatIsNotBlockable(String name) {
    Path file = CORPUS.resolve("paper/" + name + ".spectra");
    JsonObject result = Run.of("repair", "--json", "--max", 1, file).json();
    JsonObject best = result.getAsJsonArray("repairs").get(0).getAsJsonObject();
    assertEquals(1, best.getAsJsonArray("assumptions").size());
    assertFalse(best.get("blockable").getAsBoolean());
    RepairTest.recheck(file, result.getAsJsonArray("repairs"));
  }
}
