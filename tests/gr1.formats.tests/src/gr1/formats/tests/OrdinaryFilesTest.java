package gr1.formats.tests;

import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.game.Verdict;
import gr1.formats.Formats;
import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.ProblemFix;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people write them for us and for other tools. Each one's first line has its answer. */
class OrdinaryFilesTest {
  private static Loaded load(String name) {
    return Formats.load(
        Path.of(System.getProperty("gr1.root"), "tests/gr1.formats.tests/resources/reading", name));
  }

  private static void assertOneProblem(Loaded loaded, boolean error, String marked, String words) {
    assertEquals(1, loaded.problems().size(), loaded.problems()::toString);
    Problem problem = loaded.problems().get(0);
    assertEquals(error, problem.isError());
    assertEquals(marked, loaded.text().substring(problem.span().offset(), problem.span().end()));
    assertTrue(problem.message().contains(words), problem.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bracketed-g.gr1",
        "enumeration-order.spectra",
        "numbers-as-values.rat",
        "psl-never.rat",
        "response-with-disjunct.gr1"
      })
  void isRealizable(String name) {
    Loaded loaded = load(name);
    assertEquals(List.of(), loaded.problems());
    assertEquals(Verdict.REALIZABLE, verdict(loaded));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      psl-next.rat ~                   next ~                     also covers what follows the '&&'
      type-declared-twice.spectra ~    Cell ~                     repeats the declaration of 'Cell' on line 3
      unused-missing-import.spectra ~  "moved/Library.spectra" ~  read without it
      """)
  void isRealizableWithAWarning(String name, String marked, String words) {
    Loaded loaded = load(name);
    assertOneProblem(loaded, false, marked, words);
    assertEquals(Verdict.REALIZABLE, verdict(loaded));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      assume.gr1 ~              true ~   assume ~   write 'assumption'
      boolean-equals-one.gr1 ~  true ~   1 ~        Write 'call' or 'call = true'
      box-diamond.gr1 ~         true ~   []<> ~     Write 'G' for '[]' and 'F' for '<>'
      long-arrow.gr1 ~          false ~  --> ~      starts a comment, so the rest of the line is ignored. Write '->'
      next-output-behind-a-predicate.spectra ~ true ~ resting ~ 'resting' leads to 'stays(robot)' (line 6), then to 'next(p)' (line 5)
      """)
  void isExplainedAndRealizableOnceFixed(String name, boolean error, String marked, String words) {
    Loaded loaded = load(name);
    assertOneProblem(loaded, error, marked, words);
    ProblemFix fix = Diagnosis.of(loaded).get(0).fixes().get(0);
    Loaded fixed = Formats.load(loaded.file(), fix.edit().applyTo(loaded.text()));
    assertEquals(List.of(), fixed.problems());
    assertEquals(Verdict.REALIZABLE, verdict(fixed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      other-extension.slugs ~  [INPUT] ~  a slugs file: name it .structuredslugs or .slugsin
      other-format.spc ~       ENV: ~     gr1c (.spc), which is not a format that gr1 reads. gr1 reads .gr1, .spectra,
      """)
  void isNamedForWhatItIs(String name, String marked, String words) {
    assertOneProblem(load(name), true, marked, words);
  }

  @ParameterizedTest
  @CsvSource({
    "gr1, rat, name it .gr1 or .spectra",
    "gr1, slugsin, name it .gr1 or .spectra",
    "gr1, structuredslugs, name it .gr1 or .spectra",
    "rat, xml, name it .rat",
    "rat, gr1, name it .rat",
    "rat, structuredslugs, name it .rat",
    "slugsin, spectra, name it .structuredslugs or .slugsin",
    "structuredslugs, rat, name it .structuredslugs or .slugsin",
    "structuredslugs, slugsin, name it .structuredslugs"
  })
  void aWrongExtensionIsOneError(String format, String extension, String words) {
    List<Problem> problems = Samples.load(extension, Samples.of(format)).problems();
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).message().contains(words), problems::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      tlsf ~  INFO {|  TITLE: "door"|} ~            TLSF
      smv ~   MODULE main|VAR open : boolean; ~     SMV
      aag ~   aag 1 1 0 1 0|2|2 ~                   AIGER
      gr1 ~   HOA: v1|States: 1 ~                   HOA
      spec ~  ======== SETTINGS ======== ~          LTLMoP
      txt ~   Dear reader, ~                        not in a format that gr1 knows
      txt ~   module M|gar G; ~                     Expected an expression
      gr1 ~   module M /*|[INPUT]|*/ gar G; ~       Expected an expression
      """)
  void onlyAnotherToolsFileLosesItsOwnErrors(String extension, String lines, String words) {
    List<Problem> problems = Samples.load(extension, lines.replace('|', '\n')).problems();
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).message().contains(words), problems::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "slugsin, [OUTPUT], [INPUT]|blocked|[OUTPUT]",
    "rat, <signals>, <signals><signal><name>open</name><kind>S</kind><type>boolean</type></signal>"
  })
  void aRepeatedVariableIsAWarningInEveryFormat(String extension, String old, String repeated) {
    Loaded loaded =
        Samples.load(extension, Samples.of(extension).replace(old, repeated.replace('|', '\n')));
    assertEquals(1, loaded.problems().size());
    assertTrue(loaded.problems().get(0).message().contains("repeats the declaration"));
    assertEquals(Verdict.UNREALIZABLE, verdict(loaded));
    assertEquals(List.of(), Samples.load("gr1", Formats.toGr1(loaded)).problems());
  }
}
