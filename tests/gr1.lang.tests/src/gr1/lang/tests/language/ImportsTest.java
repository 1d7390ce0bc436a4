package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.syntax.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
  @TempDir Path folder;

  @Test
  void bringsPredicatesPatternsAndTypesFromAPathRelativeToTheImporter() throws IOException {
    Path library =
        write(
            "lib é/a.gr1",
            "import \"../b.spectra\" module A define TWO := 2; type Mode = {ON, OFF}; predicate big(Int(0..3) n): n > TWO;");
    Path inner = write("b.spectra", "spec B pattern often(p) { GF p; }");
    Loaded loaded =
        load(
            "import \"lib é/a.gr1\" module M sys Mode m; sys Int(0..3) n; gar alw big(n) -> m = ON; gar often(big(n));");
    assertTrue(Texts.isRealizable(loaded));
    assertEquals(Set.of(library, inner), loaded.imports());
    assertFalse(Texts.isRealizable(load(loaded.text() + "gar alw m = OFF;")));
  }

  @Test
  void bringsNoDefinesVariablesOrConstraints() throws IOException {
    write("a.gr1", "module A env boolean v; define d := true; gar false; predicate p(): v;");
    assertTrue(Texts.isRealizable(load("import \"a.gr1\" module M")));
    for (String name : List.of("d", "v", "p()")) {
      Loaded loaded = load("import \"a.gr1\" module M gar " + name + ";");
      assertEquals(name, Texts.marked(loaded, Texts.error(loaded).span()));
      Texts.assertContains("an import brings", Texts.error(loaded).message());
    }
  }

  @Test
  void aMissingFileIsOneErrorAndIsStillWatched() {
    Loaded loaded = load("import \"gone.gr1\" module M env T1 v; gar often(v);");
    assertEquals("\"gone.gr1\"", Texts.marked(loaded, Texts.error(loaded).span()));
    Texts.assertContains("there is no file", Texts.error(loaded).message());
    assertEquals(Set.of(folder.resolve("gone.gr1")), loaded.imports());
  }

  @Test
  void aMissingFileIsAWarningUntilANameIsMissed() throws IOException {
    write("a.gr1", "import \"gone.gr1\" module A predicate yes(): true; predicate p(): q();");
    Loaded loaded = load("import \"a.gr1\" module M gar yes();");
    assertTrue(Texts.isRealizable(loaded));
    assertEquals("\"a.gr1\"", Texts.marked(loaded, loaded.problems().get(0).span()));
    Texts.assertContains("\"gone.gr1\" for a.gr1", loaded.problems().get(0).message());
    Texts.assertContains(
        "may declare 'q'", Texts.error(load(loaded.text() + "gar p();")).message());
  }

  @Test
  void anErrorInWhatAnImportOffersAndNothingUsesDoesNoHarm() throws IOException {
    write(
        "a.gr1",
        "module A define sum := true + 1; loop := !loop; viaSum := sum = 2;"
            + " predicate both(boolean p, boolean q): p & q; predicate short(): both(true);");
    Loaded loaded = load("import \"a.gr1\" module M sys boolean y; gar y;");
    assertEquals(List.of(), loaded.problems());
    assertTrue(Texts.isRealizable(loaded));
  }

  @Test
  void aMissingFileIsNotBlamedForATypo() {
    Loaded loaded = load("import \"gone.gr1\" module M sys boolean grant; gar grnat;");
    Texts.assertContains("Did you mean 'grant'?", Texts.error(loaded).message());
  }

  @Test
  void theWayToANextOutputGoesThroughImports() throws IOException {
    write("a.gr1", "module A\npredicate stays(boolean p): next(p) = p;");
    Loaded loaded = load("import \"a.gr1\" module M sys boolean y; asm G stays(y);");
    Texts.assertContains(
        "'stays(y)' leads to 'next(p)' (line 2 of a.gr1)", Texts.error(loaded).message());
  }

  @Test
  void aCycleIsOneErrorThatSpellsItOut() throws IOException {
    write("a.gr1", "import \"main.gr1\" module A");
    Loaded loaded = Formats.load(write("main.gr1", "import \"a.gr1\" module M"));
    Texts.assertContains("main.gr1 imports a.gr1 imports main.gr1", Texts.error(loaded).message());
  }

  @Test
  void aDiamondIsNoCycle() throws IOException {
    write("a.gr1", "import \"c.gr1\" module A");
    write("b.gr1", "import \"./c.gr1\" module B");
    write("c.gr1", "module C predicate no(): false;");
    assertFalse(Texts.isRealizable(load("import \"a.gr1\" import \"b.gr1\" module M gar no();")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"predicate p(): true &;", "predicate p(): 1 & true;"})
  void anErrorInAnImportShowsAtItsLine(String broken) throws IOException {
    write("a.gr1", "module A\n\n" + broken);
    Loaded loaded = load("import \"a.gr1\" module M gar p();");
    assertEquals("\"a.gr1\"", Texts.marked(loaded, Texts.error(loaded).span()));
    Texts.assertContains("In a.gr1, line 3: Expected", Texts.error(loaded).message());
  }

  @Test
  void seesAChangedImportAtOnce() throws IOException {
    for (boolean value : List.of(true, false, true)) {
      write("a.gr1", "module A predicate p(): " + value + ";");
      assertEquals(value, Texts.isRealizable(load("import \"a.gr1\" module M gar p();")));
    }
  }

  @Test
  void anImportedPredicateMayBeCalledX() throws IOException {
    write("a.gr1", "module A predicate X(boolean p): true;");
    assertTrue(Texts.isRealizable(load("import \"a.gr1\" module M env boolean e; gar G X(e);")));
  }

  @Test
  void smartQuotesAreNamedAndMended() {
    Problem error = Texts.error(load("import “patterns” module M"));
    Texts.assertContains("smart quotes", error.message());
    assertEquals(List.of("\"patterns\""), error.data());
  }

  @Test
  void aLongChainIsRefused() throws IOException {
    for (int i = 0; i <= Limit.IMPORTS.max(); i++) {
      write(i + ".gr1", "import \"" + (i + 1) + ".gr1\" module A");
    }
    assertEquals(Limit.IMPORTS.message(), Texts.error(load("import \"0.gr1\" module M")).message());
  }

  @Test
  void threadsShareAnImport() throws IOException {
    write("a.gr1", "module A pattern often(p) { var boolean v; G next(v) = p; GF v; }");
    String text =
        "import \"a.gr1\" import \"patterns\" module M sys boolean y; gar often(y); gar absence(y);";
    List<CompletableFuture<Loaded>> loads =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> load(text), task -> new Thread(task).start()))
            .limit(8)
            .toList();
    Specification expected = Texts.specification(load(text));
    loads.forEach(loaded -> assertEquals(expected, loaded.join().specification()));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Loaded load(String text) {
    return Formats.load(folder.resolve("main.gr1"), text);
  }
}
