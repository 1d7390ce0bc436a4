package gr1.formats.tests;

import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.specification;
import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.game.Verdict;
import gr1.core.repair.Repair;
import gr1.core.spec.Assumption;
import gr1.formats.Formats;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.Loaded;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairEditTest {
  private static final String HEAD = "module M env boolean blocked; sys boolean open;\n";

  /** The assumptions of some .gr1 text about the samples' variables. */
  private static Repair repair(String statements) {
    List<Assumption> assumptions =
        specification(load("gr1", HEAD + "env Int(1..5) load;" + statements)).constraints().stream()
            .map(each -> new Assumption(each.kind(), each.formula()))
            .toList();
    return new Repair(assumptions, false, true, false, 1, "", 0);
  }

  private static String edited(String extension, String text, String statements) {
    return Formats.insert(load(extension, text), repair(statements).assumptions()).applyTo(text);
  }

  /** Takes the text after the edit, with what the edit adds between double angle brackets. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "asm open | blocked;«\nasm GF !blocked;»\ngar GF open;\n",
        "\tassumption GF blocked; // why\r\n\tassumption GF open;«\r\n\tassumption GF !blocked;»\r\n",
        "  asm a:\r    GF blocked; -- gar«\r  asm GF !blocked;»\r",
        "asm GF blocked; /* one\ntwo */«\nasm GF !blocked;»\n",
        "asm GF blocked;«\nasm GF !blocked;» gar GF open;",
        "gar GF open;\nasm GF blocked; // last«\nasm GF !blocked;»",
        "\n«assumption GF !blocked;\n\n»// About\n/* this\n\n one */\nguarantee GF open;\n",
        "/* a\nb */ «asm GF !blocked;\n»gar GF open;\n",
        "// nothing«\nassumption GF !blocked;\n»"
      })
  void insertsBesideTheAssumptionsInTheStyleOfTheFile(String marked) {
    String before = HEAD + marked.replaceAll("«[^»]*»", "");
    assertEquals(HEAD + marked.replaceAll("[«»]", ""), edited("gr1", before, "asm GF !blocked;"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gr1", "slugsin", "structuredslugs", "rat"})
  void repairsEveryFormatAndKeepsItsLineEnds(String extension) {
    String text = Samples.of(extension).replace("\n", "\r\n");
    assertEquals(Verdict.UNREALIZABLE, verdict(load(extension, text)));
    for (String statements :
        List.of(
            "asm GF !blocked;",
            "asm ini !blocked; asm G blocked & !open -> next(!blocked); asm GF true;")) {
      String repaired = edited(extension, text, statements);
      assertEquals(Verdict.REALIZABLE, verdict(load(extension, repaired)), repaired);
      assertFalse(repaired.replace("\r\n", "").matches("(?s).*[\r\n].*"));
    }
  }

  @Test
  void addsToTheSectionThatIsThere() {
    assertEquals(
        Samples.SLUGSIN.replace("! blocked\n", "! blocked\n| blocked open\n"),
        edited("slugsin", Samples.SLUGSIN, "asm blocked | open;"));
  }

  @Test
  void writesOnlyWhatSlugsItselfReads() {
    assertEquals(
        Samples.STRUCTURED + "\n[ENV_TRANS]\n!(open <-> blocked') -> load' + 1 = load\n",
        edited(
            "structuredslugs",
            Samples.STRUCTURED,
            "asm G (open xor next(blocked)) -> next(load) = load - 1;"));
  }

  @Test
  void pointsToConvertWhereTheSyntaxFallsShort() {
    UnwritableException refusal =
        assertThrows(
            UnwritableException.class,
            () -> edited("structuredslugs", Samples.STRUCTURED, "asm GF load mod 2 = 0;"));
    assertTrue(String.valueOf(refusal.getMessage()).contains("gr1 convert"));
  }

  @Test
  void namesAssumptionsAsTheConvertedFileDoes() {
    Loaded loaded = load("slugsin", "[INPUT]\nin\n[ENV_LIVENESS]\n! in");
    var constraint = specification(loaded).constraints().get(0);
    Assumption assumption = new Assumption(constraint.kind(), constraint.formula());
    assertEquals(List.of("GF !in_"), Formats.toGr1(loaded, List.of(assumption)));
  }
}
