package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeakenTest {
  private static final Path KETTLE = Run.ROOT.resolve("examples/kettle.gr1");

  @TempDir Path folder;

  @Test
  void theBestOfferForTheExampleIsTheForgottenPremise() throws IOException {
    Path output = folder.resolve("kettle.gr1");
    Run run = Run.of("weaken", KETTLE, "--json", "--apply", 1, "--output", output);
    assertEquals(0, run.status(), run::toString);
    JsonObject change =
        run.json()
            .getAsJsonArray("weakenings")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("changes")
            .get(0)
            .getAsJsonObject();
    assertEquals("obeys", change.get("name").getAsString());
    assertEquals("premise", change.get("kind").getAsString());
    assertEquals(1, run.json().getAsJsonObject("applied").get("rank").getAsInt());
    assertEquals(
        Files.readString(KETTLE).replace("!lidOpen ->", "!lidOpen & !empty ->"),
        Files.readString(output));
    assertEquals(0, Run.of("check", output).status());
  }

  @Test
  void theBytesBetweenTwoChangesStay() throws IOException {
    String text =
        "module M\r\nenv boolean a; env boolean b; sys boolean x; sys boolean y;\r\ngar G a -> x;\r\n// café\r\ngar G b -> !x;\r\ngar G a -> y;\r\ngar G b -> !y;\r\n";
    Path file = Files.write(folder.resolve("m.gr1"), text.getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(0, Run.of("weaken", file, "--apply", 1).status());
    assertArrayEquals(
        text.replace("G a ->", "G a & !b ->").getBytes(StandardCharsets.ISO_8859_1),
        Files.readAllBytes(file));
  }

  @Test
  void anOfferThatDoesNotExistWritesNothing() throws IOException {
    Path file = Files.copy(KETTLE, folder.resolve("kettle.gr1"));
    Run run = Run.of("weaken", file, "--max", 0, "--apply", 999);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("There is no weakening 999"), run::toString);
    assertEquals(Files.readString(KETTLE), Files.readString(file));
    assertEquals(2, Run.of("weaken", file, "--output", file).status());
  }

  @Test
  void aCounterThatMustOverflowCannotBeHelped() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.gr1"),
            "module C env boolean a; counter c (0..2) { c = 0; inc: a; } asm GF c >= 0; gar GF true;");
    Run run = Run.of("weaken", file);
    assertEquals(1, run.status(), run::toString);
    assertTrue(run.out().contains("No change to a guarantee can help"), run::toString);
  }

  @Test
  void aCounterThatMustOverflowGoesWithTheGuaranteeThatReadsIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.gr1"),
            "module C\nenv boolean a; sys boolean x;\ncounter c (0..2) { c = 0; inc: a; }\ngar other: GF x;\ngar reads: GF c >= 0;\n");
    Run run = Run.of("weaken", file, "--apply", 1);
    assertEquals(0, run.status(), run::toString);
    assertTrue(
        Files.readString(file).endsWith("\ngar other: GF x;\n// gar reads: GF c >= 0;\n"),
        run::toString);
  }

  @Test
  void eachChangeIsWeakerThoughAnotherGuaranteeHasNoPlay() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("w.gr1"),
"""
module W
env boolean a; sys boolean x; sys boolean y;
pattern mode(p, q, Int(0..3) k) { G (k = 0 -> !p); G (k = 1 -> q); }
guarantee g1: mode(a, x, 0);
guarantee g2: G y & !y;
""");
    Run run = Run.of("weaken", file, "--max", 0);
    assertEquals(0, run.status(), run::toString);
    assertFalse(run.out().contains("mode(a, x, 1)"), run::toString);
  }

  @Test
  void aDropInARatsyProjectKeepsTheFormula() throws IOException {
    for (String toggled : List.of("<toggled>1</toggled>", "")) {
      String text =
"""
<project><signals><signal><name>x</name><kind>S</kind><type>boolean</type></signal></signals>
<requirements><requirement><name>never</name><property>G(x=1 &amp;&amp; x=0)</property><kind>G</kind>%s
</requirement></requirements></project>
""";
      Path file = Files.writeString(folder.resolve("p.rat"), text.formatted(toggled));
      int last = Run.of("weaken", file, "--json").json().getAsJsonArray("weakenings").size();
      Run run = Run.of("weaken", file, "--apply", last);
      assertEquals(text.formatted("<toggled>0</toggled>"), Files.readString(file), run::toString);
    }
  }

  @Test
  void runningOutOfTimeIsNoAnswer() {
    for (String command : List.of("weaken", "diagnose")) {
      Run run = Run.of(command, Run.file("factoring.gr1"), "--json", "--timeout", 0.05);
      assertEquals(3, run.status(), run::toString);
      assertEquals("unknown", run.json().get("verdict").getAsString());
    }
  }
}
