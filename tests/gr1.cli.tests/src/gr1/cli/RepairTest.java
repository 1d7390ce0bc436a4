package gr1.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static final Path DOOR = Run.file("door.gr1");

  @TempDir Path folder;

  static List<Path> unrealizableExamples() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".gr1"))
          .filter(file -> Run.of("check", "--verdict-only", file).status() == 1)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("unrealizableExamples")
  void everyOfferHoldsWhenItsTextIsPasted(Path example) {
    Run run = Run.of("repair", "--json", example);
    assertEquals(0, run.status(), run.toString());
    JsonArray repairs = run.json().getAsJsonArray("repairs");
    assertFalse(repairs.isEmpty());
    recheck(example, repairs);
  }

  @Test
  void requestGrantOffersThePapersRepair() {
    Run run = Run.of("repair", Run.ROOT.resolve("examples/request-grant.gr1"));
    assertTrue(run.out().contains("assumption G (!val -> next(!cl));"), run.out());
  }

  static void recheck(Path example, JsonArray repairs) {
    boolean blockableSeen = false;
    for (JsonElement element : repairs) {
      JsonObject repair = element.getAsJsonObject();
      List<String> added =
          repair.getAsJsonArray("assumptions").asList().stream()
              .map(text -> "\nassumption " + text.getAsString() + ";")
              .toList();
      String all = String.join("", added);
      assertTrue(isRealizable(example, all), all);
      for (String one : added) {
        assertFalse(isRealizable(example, all.replace(one, "")), all + " without " + one);
      }
      boolean blockable = repair.get("blockable").getAsBoolean();
      assertEquals(isRealizable(example, all + "\nguarantee GF false;"), blockable, all);
      assertTrue(blockable || !blockableSeen, "blockable repairs come last");
      blockableSeen |= blockable;
    }
  }

  private static boolean isRealizable(Path file, String added) {
    Loaded loaded = Formats.load(file, Formats.load(file).text() + added);
    Specification specification = Objects.requireNonNull(loaded.specification(), added);
    return Engine.verdict(specification, Budget.unlimited()).verdict() == Verdict.REALIZABLE;
  }

  @Test
  void listsInWordsWhatTheJsonHoldsAndStreamsIt() {
    Run text = Run.of("repair", DOOR, "--all");
    int rank = 0;
    for (JsonElement element : Run.of("repair", DOOR, "--json").json().getAsJsonArray("repairs")) {
      JsonObject repair = element.getAsJsonObject();
      assertEquals(
          List.of(
              "assumptions",
              "blockable",
              "wellSeparated",
              "variant",
              "millis",
              "sentence",
              "weakness"),
          List.copyOf(repair.keySet()));
      String first = repair.getAsJsonArray("assumptions").get(0).getAsString();
      assertTrue(text.out().contains(++rank + ". assumption " + first + ";"), text.out());
      assertTrue(text.out().replaceAll("\\s+", " ").contains(repair.get("sentence").getAsString()));
      assertTrue(text.err().contains("found " + first), text.err());
    }
    assertTrue(rank > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"door.gr1", "door.slugsin", "door.structuredslugs", "door.rat"})
  void appliesOneInsertionInTheEncodingOfTheFile(String name) throws IOException {
    String before = "\uFEFF" + Files.readString(Run.file(name)).replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("my " + name), before, UTF_16LE);
    Run run = Run.of("repair", file, "--apply", 1);
    assertEquals(0, run.status(), run.toString());
    assertEquals(0, Run.of("check", file).status());
    String after = Files.readString(file, UTF_16LE);
    int at = Arrays.mismatch(before.toCharArray(), after.toCharArray());
    assertEquals(before.substring(at), after.substring(at + after.length() - before.length()));
  }

  @Test
  void leavesTheInputAloneWithOutput() throws IOException {
    Path input = Files.copy(DOOR, folder.resolve("in.gr1"));
    Path output = folder.resolve("out.gr1");
    Run run = Run.of("repair", input, "--apply", 1, "--output", output, "--json");
    assertEquals(
        output.toString(), run.json().getAsJsonObject("applied").get("file").getAsString());
    assertArrayEquals(Files.readAllBytes(DOOR), Files.readAllBytes(input));
    assertEquals(0, Run.of("check", output).status());
  }

  @Test
  void copiesARealizableFileToTheOutput() throws IOException {
    Path output = folder.resolve("out.gr1");
    assertEquals(
        0, Run.of("repair", Run.file("fine.gr1"), "--apply", 1, "--output", output).status());
    assertEquals(-1, Files.mismatch(Run.file("fine.gr1"), output));
  }

  @Test
  void writesNothingForARankThatWasNotFoundOrToAReadOnlyFile() throws IOException {
    Path file = Files.copy(DOOR, folder.resolve("door.gr1"));
    Run missing = Run.of("repair", file, "--max", 99, "--apply", 99);
    assertEquals(2, missing.status());
    assertTrue(missing.err().contains("no repair 99"), missing.err());
    assertTrue(file.toFile().setReadOnly());
    Run refused = Run.of("repair", file, "--apply", 1);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("read-only"), refused.err());
    assertEquals(-1, Files.mismatch(DOOR, file));
  }
}
