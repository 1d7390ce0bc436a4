package gr1.formats.tests;

import static gr1.formats.tests.Samples.assertError;
import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.project;
import static gr1.formats.tests.Samples.requirement;
import static gr1.formats.tests.Samples.signal;
import static gr1.formats.tests.Samples.specification;
import static gr1.formats.tests.Samples.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.game.Verdict;
import gr1.core.spec.Assumption;
import gr1.core.spec.Statement;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatsyReaderTest {
  private static Loaded guarantee(String property) {
    String signals =
        signal("a", "E", "boolean")
            + signal("b", "S", "boolean")
            + signal("n", "S", "-1..3")
            + signal("m", "S", "{low, high}")
            + signal("k", "S", "{red, green}");
    return load("rat", project(signals, requirement("r", "G", property, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          a=0 || b=1 ~                                 ini !a | b
          G(a -&gt; b -&gt; X !b) ~                    G (a -> (b -> next(!b)))
          G(a=1->b=0&lt;->X(b=1)) ~                    G (a -> (!b <-> next(b)))
          <![CDATA[b && G(X(n) = n - 1 && F(a))]]> ~   ini b; G (next(n) = n - 1); GF a
          always eventually! m != low ~                GF (m != low)
          G(F(TRUE)) ~                                 GF true
          """)
  void readsProperties(String property, String meaning) {
    Loaded loaded = guarantee(property);
    assertEquals(
        meaning,
        specification(loaded).constraints().stream()
            .map(each -> new Assumption(each.kind(), each.formula()).text())
            .collect(Collectors.joining("; ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          G(a &amp;&amp; b -&gt; lamp) ~               lamp ~  not declared
          <![CDATA[a && ]]> <!-- <b> --> lamp ~        lamp ~  not declared
          always a -> eventually! b ~                  event ~ outside GR(1)
          F(a) ~                                       F(a) ~  outside GR(1)
          G(X(X(a))) ~                                 X(a) ~  next inside a next
          m = red ~                                    red< ~  different enumerations
          """)
  void locatesErrorsBehindEscapes(String property, String at, String says) {
    assertError(guarantee(property), at, says);
  }

  @Test
  void leavesOutWhatIsToggledOff() {
    assertEquals(Verdict.UNREALIZABLE, verdict(load("rat", Samples.RATSY)));
    String allOn = Samples.RATSY.replace("<toggled>0", "<toggled>1");
    assertEquals(Verdict.REALIZABLE, verdict(load("rat", allOn)));
  }

  @Test
  void tracesARequirementToItsProperty() {
    Statement safe =
        specification(load("rat", Samples.RATSY)).statements(Statement.Role.GUARANTEE).get(0);
    assertEquals("safe", safe.name());
    assertEquals("G(X(blocked) -> X(!open))", safe.text());
    assertEquals(15, safe.span().line());
    assertEquals(
        "G(X(blocked) -&gt; X(!open))",
        Samples.RATSY.substring(safe.span().offset(), safe.span().end()));
  }

  @Test
  void neverReadsAnExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "fromTheOtherFile");
    String doctype = "<!DOCTYPE project [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>\n";
    Loaded loaded = load("rat", doctype + project("", requirement("r", "G", "&x;", 1)));
    assertNull(loaded.specification());
    assertTrue(loaded.problems().get(0).message().contains("no DOCTYPE"));
    assertFalse(loaded.problems().toString().contains("fromTheOtherFile"));
  }

  @Test
  void locatesBrokenXml() {
    Loaded loaded = load("rat", Samples.RATSY.replace("blocked=0", "a && b"));
    assertTrue(loaded.problems().get(0).message().contains("not well-formed"));
    assertEquals(9, loaded.problems().get(0).span().line());
    assertError(
        load("rat", "<a>".repeat(50_000) + "</a>".repeat(50_000)),
        "<a>".repeat(50_000),
        "not a RATSY project");
  }
}
