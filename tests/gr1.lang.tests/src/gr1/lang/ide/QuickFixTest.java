package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import gr1.formats.Formats;
import gr1.lang.load.Loader;
import gr1.lang.problem.Loaded;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
  private static final String HEADER = "module M ";

  private static List<ProblemFix> fixes(Marked text) {
    return Diagnosis.fixesAt(
        Diagnosis.of(Loader.load(Marked.FILE, text.text())), text.text(), text.caret());
  }

  /** Applies the fix, which must leave no error. */
  private static String fixed(String marked, String label) {
    Marked text = Marked.of(HEADER + marked);
    List<ProblemFix> fixes = fixes(text);
    ProblemFix fix =
        fixes.stream()
            .filter(found -> found.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError(fixes));
    String result = fix.edit().applyTo(text.text());
    Loaded loaded = Formats.load(Marked.FILE, result);
    assertNotNull(loaded.specification(), loaded.problems()::toString);
    return result.replace(HEADER, "");
  }

  @Test
  void correctsMisspeltNamesBeforeDeclaringThem() {
    String text = "sys boolean grant; gar G ‸grnat;";
    assertEquals("Change to 'grant'", fixes(Marked.of(HEADER + text)).get(0).label());
    assertEquals("sys boolean grant; gar G grant;", fixed(text, "Change to 'grant'"));
  }

  @Test
  void declaresBesideTheOwnersVariablesInTheFilesStyle() {
    assertEquals(
        "input boolean a; // first\r\ninput boolean stop;\r\nsys boolean b;\r\ngar a & b & stop;",
        fixed(
            "input boolean a; // first\r\nsys boolean b;\r\ngar a & b & ‸stop;",
            "Declare 'stop' as an input: boolean"));
    assertEquals(
        "// top\nsys boolean go;\ngar go;",
        fixed("// top\n‸gar go;", "Declare 'go' as an output: boolean"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          gar ‸n < 3;                               # Declare 'n' as an output: Int(0..4)
          gar ‸cell[2];                             # Declare 'cell' as an input: boolean[3]
          env Int(1..5) k; gar G next(‸copy) = k;   # Declare 'copy' as an output: Int(1..5)
          env {ON, OFF} k; gar ‸lamp = ON;          # Declare 'lamp' as an output: {ON, OFF}
          sys {ON, OFF} k; gar k = ‸BROKEN;         # Add 'BROKEN' to '{ON, OFF}'
          sys boolean b‸ gar b;                     # Insert ';'
          ‸Sys boolean b; gar b;                    # Change to 'sys'
          sys boolean b; gar b ‸== b;               # Change to '='
          sys boolean b; gar ‸existence(b);         # Add import "patterns"
          """)
  void leavesNoError(String marked, String label) {
    assertNotEquals(Marked.of(marked).text(), fixed(marked, label));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          gar y -> ‸next(y);                     # Insert 'alw'                    # gar alw y -> next(y);
          gar n: ini ‸next(y);                   # Change to 'alw'                 # gar n: alw next(y);
          asm ‸next(x & x);                      # Insert 'alw'                    # asm alw next(x & x);
          define d := next(y); gar ‸d;           # Insert 'alw'                    # define d := next(y); gar alw d;
          asm G ‸next(y) -> x;                   # Use the current value           # asm G y -> x;
          asm G !‸next(y | x);                   # Use the current value           # asm G !(y | x);
          assumption G ‸next(y);                 # Make it a guarantee             # guarantee G next(y);
          define d := next(y); asm G ‸d -> x;    # React one step later, with PREV # define d := next(y); asm G PREV(d) -> x;
          define d := y; ‸d := y; gar d;         # Delete the declaration of 'd'   # define d := y; gar d;
          define d := y; define ‸d := y; gar d;  # Delete the declaration of 'd'   # define d := y; gar d;
          """)
  void mendsAMisplacedNextOrARepeat(String marked, String label, String result) {
    String variables = "env boolean x; sys boolean y; ";
    assertEquals(variables + result, fixed(variables + marked, label));
  }

  @Test
  void addsTheMissingHeader() {
    ProblemFix fix = fixes(Marked.of("‸gar true;")).get(0);
    assertEquals("Insert 'module Specification'", fix.label());
  }

  @Test
  void deletesUnusedVariablesButNotComments() {
    String label = "Delete the declaration of 'a'";
    assertEquals(
        "\nsys boolean b;\ngar b;", fixed("\nenv boolean ‸a;\nsys boolean b;\ngar b;", label));
    assertEquals("// why\ngar true;", fixed("env boolean ‸a; // why\ngar true;", label));
  }
}
