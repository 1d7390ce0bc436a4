package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import gr1.core.game.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
  @TempDir private Path folder;

  private static Rename.Outcome rename(Marked text, String name, Source... others) {
    return new Rename(text.index(), text.symbol()).to(name, List.of(others));
  }

  private static Map<String, String> texts(Rename.Outcome outcome) {
    Map<String, String> texts = new HashMap<>();
    assertInstanceOf(Rename.Edited.class, outcome, outcome::toString)
        .edits()
        .forEach((file, edits) -> texts.put(file.name(), Formatter.apply(file.text(), edits)));
    return texts;
  }

  private static String refusal(Rename.Outcome outcome) {
    return assertInstanceOf(Rename.Refused.class, outcome).reason();
  }

  private Source write(String name, String text) throws IOException {
    return new Source(Files.writeString(folder.resolve(name), text), text, false);
  }

  @Test
  void leavesCommentsAndOtherMeaningsOfTheWord() {
    Marked text = Marked.of("env boolean ‸p; /* p */ pattern q(p) { GF p; } gar p: G p;");
    assertEquals(
        Map.of("edited.gr1", "env boolean go; /* p */ pattern q(p) { GF p; } gar p: G go;"),
        texts(rename(text, "go")));
  }

  @Test
  void renamesValuesInEveryEnumerationThatHasThem() {
    Marked text = Marked.of("env {A, B} x; sys {B, A} y; gar x = y & y = ‸A;");
    assertEquals(
        Map.of("edited.gr1", "env {C, B} x; sys {B, C} y; gar x = y & y = C;"),
        texts(rename(text, "C")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          env boolean ‸a; sys boolean b;                   # b    # 'b' is taken by the output on line 1.
          env boolean ‸a; gar forall i in Int(0..1). a;    # i    # 'i' is taken by the parameter on line 1.
          env {A, B} x; gar forall ‸i in Int(0..1). x = A; # A    # 'A' is taken by the enumeration value on line 1.
          env boolean ‸a;                                  # next # 'next' is a keyword.
          env boolean ‸a;                                  # X    # 'X' is a keyword.
          env boolean ‸a; gar & a;                         # b    # Fix the error in edited.gr1, line 1, first.
          import "patterns" gar ‸absence(true);            # b    # 'absence' belongs to the built-in library.
          """)
  void refuses(String marked, String name, String reason) {
    assertEquals(reason, refusal(rename(Marked.of(marked), name)));
  }

  @Test
  void reachesTheDeclaringFileAndItsImportersOnly() throws IOException {
    Source library = write("lib.gr1", "predicate ok(): true;");
    Source middle = write("middle.gr1", "import \"lib.gr1\"");
    Source indirect = write("far.gr1", "import \"middle.gr1\" gar ok();");
    Source unrelated = write("other.gr1", "predicate ok(): false; gar ok();");
    Marked text = Marked.of(folder.resolve("main.gr1"), "import \"lib.gr1\" gar ‸ok();");
    assertEquals(
        Map.of(
            "lib.gr1", "predicate fine(): true;",
            "far.gr1", "import \"middle.gr1\" gar fine();",
            "main.gr1", "import \"lib.gr1\" gar fine();"),
        texts(rename(text, "fine", library, middle, indirect, unrelated)));
    assertEquals(
        "The declaration in lib.gr1 cannot be changed from here.", refusal(rename(text, "fine")));
  }

  @Test
  void takesALinkAndItsFileAsOne() throws IOException {
    Source library = write("lib.gr1", "predicate ok(): true;");
    Source user = write("user.gr1", "import \"alias.gr1\" gar ok();");
    Source alias =
        new Source(
            Files.createSymbolicLink(folder.resolve("alias.gr1"), library.file()),
            library.text(),
            false);
    for (String imported : List.of("lib.gr1", "alias.gr1")) {
      Marked text = Marked.of(folder.resolve("main.gr1"), "import \"" + imported + "\" gar ‸ok();");
      assertEquals(
          Map.of(
              "lib.gr1",
              "predicate fine(): true;",
              "user.gr1",
              "import \"alias.gr1\" gar fine();",
              "main.gr1",
              "import \"" + imported + "\" gar fine();"),
          texts(rename(text, "fine", alias, library, user)));
    }
  }

  @Test
  void refusesClashesInImportingFiles() throws IOException {
    Source library = write("lib.gr1", "predicate ok(): true;");
    Source user = write("user.gr1", "import \"lib.gr1\"\npredicate fine(): false;");
    assertEquals(
        "'fine' is taken by the predicate on line 2 of user.gr1.",
        refusal(rename(Marked.of(library.file(), "predicate ‸ok(): true;"), "fine", user)));
  }

  @Test
  void renamingAnySymbolKeepsTheVerdict() {
    for (String sample : List.of(Samples.TOUR, Samples.UNREALIZABLE)) {
      SourceIndex index = SourceIndex.of(Marked.FILE, sample);
      Verdict verdict = Samples.verdict(sample);
      for (Symbol symbol : index.symbols()) {
        String renamed = texts(new Rename(index, symbol).to("fresh", List.of())).get("edited.gr1");
        assertEquals(verdict, Samples.verdict(renamed), renamed);
      }
    }
  }
}
