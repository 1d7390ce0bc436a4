package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gr1.core.game.Verdict;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.lang.syntax.Tokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatterTest {
  private static String format(String text) {
    return Formatter.apply(text, Formatter.format(text, new Range(0, text.length()), "  "));
  }

  private static List<String> written(String text) {
    return Tokenizer.tokenize(text).stream().map(token -> Range.of(token).in(text)).toList();
  }

  /** Formats a text, checking that only blanks change and that a second time nothing does. */
  private static String formatChecked(String text) {
    String formatted = format(text);
    assertEquals(written(text), written(formatted), text);
    assertEquals(formatted, format(formatted), text);
    return formatted;
  }

  @Test
  void leavesTidyTextAlone() {
    assertEquals(Samples.TOUR, format(Samples.TOUR));
  }

  @Test
  void restoresSpacesAndIndentation() {
    String messy =
        Samples.TOUR
            .replace("\n  ", "\n       ")
            .replace(", ", " ,")
            .replace(" = ", "=")
            .replace(" | ", "|")
            .replace(";\n", " ;  \n")
            .replace("next(", "next ( ")
            .replace("\n\n", "\n\n\n\n");
    assertEquals(Samples.TOUR, format(messy));
  }

  @Test
  void startsEachDeclarationOnItsOwnLineWithTheFilesLineEnd() {
    assertEquals(
        "module M\r\nenv boolean a;\r\nsys boolean b; // why\r\ngar G a;\r\n",
        format("module M env boolean a;sys boolean b;// why\r\ngar G a;"));
  }

  @Test
  void keepsMixedLineEndsAlignmentAndTheFilesIndentation() {
    String text =
        "gar a:    G x;   // one\r\ngar long: G (x &\r\ty);\n// off\n/* two\n   lines */\n";
    assertEquals(text, format(text));
  }

  @Test
  void changesOnlyTheRangeAskedFor() {
    String text = "gar a&b;\ngar a&b;\n";
    assertEquals(
        "gar a&b;\ngar a & b;\n",
        Formatter.apply(text, Formatter.format(text, new Range(9, 8), "\t")));
  }

  @Test
  void mergedEditsMakeTheSameChange() {
    String text = Samples.scramble(Samples.TOUR, new Random(4));
    List<TextEdit> edits = Formatter.format(text, new Range(0, text.length()), "  ");
    List<TextEdit> merged = Formatter.merged(text, edits, 7);
    assertEquals(7, merged.size());
    String oneByOne = text;
    for (int i = edits.size() - 1; i >= 0; i--) {
      oneByOne = edits.get(i).applyTo(oneByOne);
    }
    assertEquals(oneByOne, Formatter.apply(text, merged));
  }

  @Test
  void keepsCommentsAndTheVerdict() {
    Random random = new Random(1);
    String realizable = Samples.UNREALIZABLE + "asm G !cl;";
    assertEquals(Verdict.UNREALIZABLE, Samples.verdict(Samples.UNREALIZABLE));
    assertEquals(Verdict.REALIZABLE, Samples.verdict(realizable));
    for (String sample : List.of(Samples.TOUR, Samples.UNREALIZABLE, realizable)) {
      Verdict verdict = Samples.verdict(sample);
      for (int round = 0; round < 20; round++) {
        String text = Samples.scramble(sample, random);
        String formatted = formatChecked(text);
        assertNotEquals(text, formatted);
        assertEquals(verdict, Samples.verdict(formatted), text);
      }
    }
  }

  @Test
  void keepsTheTokensOfBrokenText() {
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      formatChecked(Samples.damage(Samples.TOUR, random));
    }
  }

  @Test
  void keepsTheTokensOfTheCorpus() throws IOException, SourceException {
    Path corpus = Path.of(System.getProperty("gr1.shared", "absent"), "corpus");
    assumeTrue(Files.isDirectory(corpus));
    List<Path> files;
    try (Stream<Path> all = Files.walk(corpus)) {
      files = all.filter(file -> file.toString().endsWith(".spectra")).toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      // The stray blanks show that the formatter did not just decline.
      String text = "  " + SourceFile.read(file).text();
      assertFalse(formatChecked(text).startsWith(" "), file::toString);
    }
  }
}
