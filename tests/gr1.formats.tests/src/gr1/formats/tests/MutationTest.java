package gr1.formats.tests;

import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a located error, or else a specification that converts. */
class MutationTest {
  private static final int SOLVED = 40;
  private static final List<String> PIECES =
      List.of(
          "'",
          "(",
          ")",
          "[",
          "]",
          "\n",
          "\r",
          " ",
          "#",
          "$ 3 ",
          "? 0 ",
          "& ",
          "| ",
          "^ ",
          "! ",
          "X ",
          "G",
          "F",
          "<",
          ">",
          "&",
          "&amp;",
          "=",
          "-",
          "+",
          "*",
          "@1",
          ":",
          "...",
          "0",
          "1",
          "99999999999",
          "TRUE",
          "open",
          "load",
          "<!--",
          "-->",
          "<![CDATA[",
          "]]>",
          "/",
          "\"",
          "\u00A0",
          "\uD83D",
          "\u0085",
          "&#x1F600;",
          "<a/>");

  @ParameterizedTest
  @ValueSource(strings = {"slugsin", "structuredslugs", "rat"})
  void truncated(String extension) {
    String text = Samples.of(extension);
    for (int length = 0; length < text.length(); length++) {
      assertSound(load(extension, text.substring(0, length)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slugsin", "structuredslugs", "rat"})
  void mutated(String extension) {
    Random random = new Random(11);
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(Samples.of(extension));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
        text.replace(at, at + random.nextInt(3), piece);
      }
      Loaded loaded = load(extension, text.toString());
      assertSound(loaded);
      if (loaded.specification() != null && accepted++ < SOLVED) {
        assertEquals(verdict(loaded), verdict(load("gr1", Formats.toGr1(loaded))), loaded.text());
      }
    }
    assertTrue(accepted >= SOLVED);
  }

  private static void assertSound(Loaded loaded) {
    boolean broken = loaded.problems().stream().anyMatch(Problem::isError);
    assertEquals(broken, loaded.specification() == null, loaded.text());
    for (Problem problem : loaded.problems()) {
      assertTrue(problem.span().line() >= 1 && problem.span().column() >= 1, loaded.text());
      assertTrue(problem.span().end() <= loaded.text().length(), loaded.text());
    }
    if (!broken) {
      assertNotNull(load("slugsin", Formats.toSlugsin(loaded)).specification(), loaded.text());
    }
  }
}
