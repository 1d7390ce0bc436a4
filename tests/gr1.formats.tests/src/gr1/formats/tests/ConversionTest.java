package gr1.formats.tests;

import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.specification;
import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gr1.core.game.Verdict;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.syntax.Keywords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private static final Path ROOT = Path.of(System.getProperty("gr1.root", "."));
  private static final Path SHARED = Path.of(System.getProperty("gr1.shared", "missing"));

  private static void assertSurvives(Verdict verdict, Loaded loaded) {
    String file = loaded.file().toString();
    assertEquals(verdict, verdict(loaded), file);
    assertEquals(verdict, verdict(load("slugsin", Formats.toSlugsin(loaded))), file);
    if (Formats.isForeign(loaded.file())) {
      assertEquals(verdict, verdict(load("gr1", Formats.toGr1(loaded))), file);
    }
  }

  private static void assertAllSurvive(Path folder) throws IOException {
    List<Loaded> files;
    try (Stream<Path> paths = Files.list(folder)) {
      files =
          paths
              .filter(path -> path.toString().endsWith(".gr1"))
              .map(Formats::load)
              .filter(loaded -> loaded.specification() != null)
              .toList();
    }
    assertFalse(files.isEmpty());
    files.forEach(loaded -> assertSurvives(verdict(loaded), loaded));
  }

  @Test
  void keepsTheVerdictOfEveryExample() throws IOException {
    assertAllSurvive(ROOT.resolve("examples"));
  }

  @Test
  void keepsTheVerdictOfEveryCase() throws IOException {
    assumeTrue(Files.isDirectory(SHARED));
    assertAllSurvive(SHARED.resolve("cases"));
  }

  @Test
  void keepsTheVerdictOfPublicFiles() throws IOException {
    assumeTrue(Files.isDirectory(SHARED));
    List<String[]> rows =
        Files.readAllLines(SHARED.resolve("corpus/verdicts.tsv")).stream()
            .filter(row -> row.matches("(slugs/|ratsy/lift|ratsy/amba02).*"))
            .map(row -> row.split("\t", -1))
            .toList();
    assertFalse(rows.isEmpty());
    for (String[] row : rows) {
      Loaded loaded = Formats.load(SHARED.resolve("corpus").resolve(row[0]));
      assertSurvives(Verdict.valueOf(row[1].toUpperCase(Locale.ROOT)), loaded);
    }
  }

  @Test
  void quantifiesOutputsAwayInInitialAssumptions() {
    String start = "module M env Int(0..3) i; sys Int(0..2) o; asm ini i = o; gar ini o = 0; ";
    assertSurvives(Verdict.REALIZABLE, load("gr1", start + "gar ini i < 3;"));
    assertSurvives(Verdict.UNREALIZABLE, load("gr1", start + "gar ini i < 2;"));
  }

  @Test
  void writesReadableGr1FromSlugs() {
    String slugs =
        """
        # A tank
        [INPUT]
        in
        in_

        [OUTPUT]
        tank.level:0...5 # litres

        [SYS_TRANS]
        ## Filling
        in -> tank.level' = tank.level + 1
        $ 2 & in in_ ^ ? 0 & in' ? 0
        [SYS_LIVENESS]
        tank.level' = 0
        tank.level' > tank.level
        """;
    String gr1 =
        """
        module door

        // A tank

        env boolean in__2; // was in
        env boolean in_;

        // litres
        sys Int(0..5) tank_level; // was tank.level

        // Filling
        guarantee G (in__2 -> next(tank_level) = tank_level + 1);
        define part := in__2 & in_;
        guarantee G (part xor (next(in__2) & part));

        guarantee GF (tank_level = 0);
        monitor boolean stepped {
          !stepped;
          G next(stepped) <-> (next(tank_level) > tank_level);
        }
        guarantee GF stepped;
        """;
    Loaded loaded = load("structuredslugs", slugs);
    assertEquals(gr1, Formats.toGr1(loaded));
    assertSurvives(Verdict.UNREALIZABLE, loaded);
  }

  @Test
  void writesReadableGr1FromRatsy() {
    String gr1 =
        """
        module door

        // Für die Tür

        env boolean blocked;
        sys boolean open;

        assumption start: ini !blocked;
        guarantee safe: G (next(blocked) -> next(!open));
        // toggled off: assumption spare: G(F(!blocked))
        guarantee live: GF open;
        """;
    assertEquals(gr1, Formats.toGr1(load("rat", Samples.RATSY)));
  }

  @Test
  void takesEveryKeywordAsAName() {
    Set<String> names = new TreeSet<>(Keywords.all());
    names.addAll(List.of("3d", "naïve", "naive", "温度"));
    StringBuilder slugs = new StringBuilder();
    StringBuilder requirements = new StringBuilder();
    for (String name : names) {
      slugs.append("[OUTPUT]\n@\n[SYS_TRANS]\n@\n^ @ ! @'\n".replace("@", name));
      requirements.append(Samples.requirement(name, "G", "TRUE", 1));
    }
    Loaded loaded = load("slugsin", slugs.toString());
    assertEquals(
        names.size(), specification(load("gr1", Formats.toGr1(loaded))).variables().size());
    assertSurvives(Verdict.REALIZABLE, loaded);
    assertSurvives(Verdict.REALIZABLE, load("rat", Samples.project("", requirements.toString())));
  }

  @Test
  void writesSlugsinWithTheBitNamesOfSlugs() {
    String gr1 =
        "module M env {A, B, C} e; sys Int(2..3) n; sys boolean[1] b; gar g: G b[0] -> e = C & next(n) = 3;";
    String slugsin =
        """
        # M

        [INPUT]
        # 0 = A, 1 = B, 2 = C
        e@0.0.2
        e@1

        [OUTPUT]
        n@0.2.3
        b[0]

        [ENV_INIT]
        # the values of e
        | ! e@1 ! e@0.0.2
        """;
    assertEquals(slugsin, Formats.toSlugsin(load("gr1", gr1)).substring(0, slugsin.length()));
  }
}
