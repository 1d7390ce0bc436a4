package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example is clean and unrealizable, and the kind of repair that it names mends it. */
class ExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "request-grant, G (!val -> next(!cl))",
    "lift, GF !doorwayBlocked",
    "junction, G !next(ambulanceMain & ambulanceSide)",
    "arbiter, G (request[2] & grant[2] -> next(!request[2]))",
    "robot, ini charge >= 4"
  })
  void needsItsRepair(String name, String repair) {
    Loaded loaded = Formats.load(Texts.ROOT.resolve("examples/" + name + ".gr1"));
    assertEquals(List.of(), loaded.problems());
    assertFalse(Texts.isRealizable(loaded));
    String repaired = loaded.text() + "assumption " + repair + ";";
    assertTrue(Texts.isRealizable(repaired));
    assertFalse(Texts.isRealizable(repaired + "guarantee GF false;"), "it must not be blockable");
  }

  @Test
  void theManualsSpecificationsLoad() throws IOException {
    String[] parts = Files.readString(Texts.ROOT.resolve("docs/language.md")).split("```gr1\\R");
    assertTrue(parts.length > 1);
    StringBuilder whole = new StringBuilder();
    for (int i = 1; i < parts.length; i++) {
      whole.append(parts[i], 0, parts[i].indexOf("```"));
    }
    assertEquals(List.of(), Texts.load(whole.toString()).problems());
  }
}
