package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options --avoid, --reject and --all. */
class SteeringTest {
  private static final String FAN =
      """
      module Fan
      env boolean[2] heat;
      env boolean cool;
      sys boolean fan;
      guarantee alw heat[0] -> fan;
      guarantee alw cool -> !fan;
      """;

  @TempDir Path folder;

  private Path fan() throws IOException {
    return Files.writeString(folder.resolve("fan.gr1"), FAN);
  }

  private static List<String> lines(Run run) {
    return run.json().getAsJsonArray("repairs").asList().stream()
        .flatMap(repair -> repair.getAsJsonObject().getAsJsonArray("assumptions").asList().stream())
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"cool, cool", "heat, heat", "heat[0], heat[0]"})
  void noRepairReadsAnAvoidedVariable(String name, String text) throws IOException {
    assertTrue(lines(Run.of("repair", "--json", fan())).get(0).contains(text));
    List<String> steered = lines(Run.of("repair", "--json", fan(), "--avoid", name));
    assertFalse(steered.isEmpty());
    assertTrue(steered.stream().noneMatch(line -> line.contains(text)), steered.toString());
  }

  @Test
  void ruledOutRepairsAreNoProofThatThereIsNone() throws IOException {
    Run run = Run.of("repair", "--json", fan(), "--avoid", "heat,cool");
    assertEquals(3, run.status());
    assertTrue(run.json().get("repairable").isJsonNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GF !blocked", "assumption G F !blocked;", "G (true -> F !blocked) // no"})
  void noRepairImpliesWhatIsRejected(String rejected) {
    Path door = Run.file("door.gr1");
    assertEquals("GF !blocked", lines(Run.of("repair", "--json", door)).get(0));
    List<String> steered = lines(Run.of("repair", "--json", door, "--reject", rejected));
    assertFalse(steered.contains("GF !blocked"), steered.toString());
    assertFalse(steered.contains("G (blocked -> next(!blocked))"), steered.toString());
  }

  @Test
  void aFileOfAnotherToolIsSteeredInTheWordsOfItsRepairs() {
    Path door = Run.file("door.structuredslugs");
    String first = lines(Run.of("repair", "--json", door)).get(0);
    Run steered = Run.of("repair", "--json", door, "--reject", first);
    assertEquals("unrealizable", steered.json().get("verdict").getAsString());
    assertFalse(lines(steered).contains(first));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "--avoid # fanny # Cannot avoid 'fanny': the file has no such variable.",
        "--reject # GF !col # column 5: ",
        "--reject # G (cool -> # column 11: ",
        "--reject # G next(fan) # column ",
        "--reject # cool; guarantee fan # column 6: Write one assumption at a time."
      })
  void whatDoesNotFitTheFileIsAnError(String option, String value, String message)
      throws IOException {
    Run run = Run.of("repair", fan(), option, value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void flawedRepairsAreFoldedUntilAskedFor() {
    Path file = Run.file("faults/system-holds-the-fault.gr1");
    String folded = Run.of("repair", file).out();
    assertTrue(folded.matches("(?s).*--all lists \\d more: .*"), folded);
    assertFalse(folded.matches("(?s).*(Not well-separated|Blockable):.*"), folded);
    String all = Run.of("repair", file, "--all").out();
    assertTrue(all.matches("(?s).*(Not well-separated|Blockable):.*"), all);
  }
}
