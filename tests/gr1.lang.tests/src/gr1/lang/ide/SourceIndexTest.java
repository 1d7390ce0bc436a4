package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.load.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceIndexTest {
  private static final SourceIndex TOUR = SourceIndex.of(Marked.FILE, Samples.TOUR);

  private static Set<String> coloured(SourceIndex index, Style style) {
    return index.colours().stream()
        .filter(run -> run.style() == style)
        .map(run -> run.range().in(index.source().text()))
        .collect(Collectors.toSet());
  }

  private static String hover(String marked) {
    Marked text = Marked.of(marked);
    return Hover.at(text.index(), text.caret()).orElseThrow().text();
  }

  @Test
  void coloursNamesByWhatTheyStandFor() {
    assertEquals(Set.of("press", "fault"), coloured(TOUR, Style.INPUT));
    assertEquals(Set.of("mode", "level"), coloured(TOUR, Style.OUTPUT));
    assertEquals(Set.of("failed", "waited"), coloured(TOUR, Style.AUXILIARY));
    assertEquals(
        Set.of("IDLE", "BUSY", "N", "true", "0", "1", "2", "3", "4"),
        coloured(TOUR, Style.CONSTANT));
    assertEquals(
        Set.of("Mode", "ready", "above", "often", "response"), coloured(TOUR, Style.DEFINITION));
  }

  @Test
  void coloursSoftKeywordsAsTheyAreUsed() {
    SourceIndex index = Marked.of("env boolean X; gar G (X -> F X);").index();
    assertEquals(Set.of("X"), coloured(index, Style.INPUT));
    assertEquals(Set.of("G", "F"), coloured(index, Style.TEMPORAL));
  }

  @Test
  void knowsTheNamesInAndAfterBrokenStatements() {
    Marked text = Marked.of("env boolean a;\ngar G (a & & ‸b;\nsys boolean b;\ngar b;");
    assertEquals(Symbol.Kind.OUTPUT, text.symbol().kind());
    assertEquals(3, text.index().occurrencesOf(text.symbol()).size());
  }

  @Test
  void tellsLocalNamesApart() {
    Marked text = Marked.of("pattern a(p) { GF ‸p; } pattern b(p) { GF p; }");
    assertEquals(
        List.of(10, 18),
        text.index().occurrencesOf(text.symbol()).stream()
            .map(use -> use.range().offset())
            .toList());
  }

  @Test
  void hoverGivesTypeOwnerAndComment() {
    assertEquals(
        "m : Mode  {A, B}\nInput, set by the environment\n\n<b>above</b> & more\nbeside",
        hover(
            """
            type Mode = {A, B}; // not this
            // nor this

            /** <b>above</b> & more */
            env Mode m; -- beside
            gar ‸m = A;
            """));
    assertEquals("N := 1 + 2\nConstant\n\nsize", hover("// size\ndefine ‸N := 1 + 2;"));
    assertEquals("Holds infinitely often.", hover("gar ‸GF true;"));
  }

  @Test
  void linksLeadAcrossImports(@TempDir Path folder) throws IOException {
    String library = "predicate both(boolean a, boolean b): a & b;";
    Path file = Files.writeString(folder.resolve("lib.gr1"), library);
    Marked text =
        Marked.of(folder.resolve("main.gr1"), "import \"lib.gr1\" gar ‸both(true, true);");
    Link link = text.index().linkAt(text.caret()).orElseThrow();
    assertEquals(file, link.source().file());
    assertEquals(new Range(10, 4), link.targetIn(library));
    assertEquals(new Range(12, 4), link.targetIn("\n\n" + library));
    assertEquals(file, text.index().linkAt(9).orElseThrow().source().file());
  }

  @Test
  void linksLeadIntoTheLibrary() {
    Link link = TOUR.linkAt(Samples.TOUR.indexOf("response")).orElseThrow();
    assertTrue(link.source().builtIn());
    String library = link.source().text();
    assertEquals(library.indexOf("pattern response(") + 8, link.targetIn(library).offset());
  }

  @Test
  void outlinesDeclarationsInOrder() {
    assertEquals(
        List.of(
            "patterns",
            "Tour",
            "Mode",
            "N",
            "ready",
            "press",
            "fault",
            "mode",
            "level",
            "above",
            "failed",
            "waited",
            "often",
            "often(!fault)",
            "calm"),
        TOUR.outline().stream().map(OutlineNode::label).limit(15).toList());
    assertEquals(
        List.of("IDLE", "BUSY"),
        TOUR.outline().get(2).children().stream().map(OutlineNode::label).toList());
  }

  @Test
  void foldsWholeLines() {
    String text = "// a\n// b\nenv boolean x; // c\n// d\ngar G (x |\n  x);";
    assertEquals(
        List.of("// a\n// b\n", "gar G (x |\n  x);"),
        Marked.of(text).index().folds().stream().map(fold -> fold.in(text)).toList());
  }

  @Test
  void togglesCommentsThereAndBack() {
    String text = "  a\r\n\r\n    // b\r\nc";
    String out = Formatter.apply(text, LineComments.toggle(text, new Range(0, text.length() - 1)));
    assertEquals("  // a\r\n\r\n  //   // b\r\nc", out);
    assertEquals(
        text, Formatter.apply(out, LineComments.toggle(out, new Range(0, out.length() - 1))));
  }

  @Test
  void everyServiceStaysInsideBrokenText() {
    Random random = new Random(3);
    for (int round = 0; round < Integer.getInteger("gr1.rounds", 200); round++) {
      String text = Samples.damage(Samples.TOUR, random);
      assertDoesNotThrow(() -> useEveryService(text, random), text);
    }
  }

  private static void useEveryService(String text, Random random) {
    SourceIndex index = SourceIndex.of(Marked.FILE, text);
    List<Range> ranges = new ArrayList<>(index.folds());
    index.colours().forEach(run -> ranges.add(run.range()));
    index.outline().forEach(row -> ranges.add(row.name()));
    for (int i = 0; i < 10; i++) {
      int caret = random.nextInt(text.length() + 1);
      Hover.at(index, caret).ifPresent(hover -> ranges.add(hover.range()));
      Completion.at(index, caret).forEach(proposal -> ranges.add(proposal.replaced()));
      index
          .occurrenceAt(caret)
          .ifPresent(name -> new Rename(index, name.symbol()).to("z", List.of()));
    }
    ranges.forEach(range -> assertEquals(range.length(), range.in(text).length()));
    for (Diagnosis diagnosis : Diagnosis.of(Loader.load(Marked.FILE, text))) {
      for (ProblemFix fix : diagnosis.fixes()) {
        assertNotEquals(text, fix.edit().applyTo(text));
        assertNotNull(fix.preview(text));
      }
    }
  }
}
