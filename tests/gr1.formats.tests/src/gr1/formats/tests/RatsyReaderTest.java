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
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
            + signal("k", "S", "{red, green}")
            + signal("run", "S", "{2, 0, 1}")
            + signal("gaps", "S", "{5, -1, 2}")
            + signal("mixed", "S", "{off, 1, 2}");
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
          <![CDATA[b && G(X(n) = n - 1 && F(a))]]> ~   ini b; G next(n) = n - 1; GF a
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          always (a -> next b || a) ~             G (a -> next(b | a)) ~       also covers
          always (next b -> a) ~                  G (next(b) -> a) ~
          always (X b || a) ~                     G (next(b) | a) ~
          always (next(b) || a) ~                 G (next(b) | a) ~            only its brackets
          always (next(b) || next(a)) ~           G (next(b) | next(a)) ~
          always next! b ~                        G next(b) ~
          always next!b ~                         G next(b) ~                  negates nothing
          always eventually! a &amp;&amp; b ~     GF (a & b) ~                 also covers
          never a || b ~                          G !(a | b) ~
          """)
  void followsPsl(String property, String meaning, String warning) {
    readsProperties(property, meaning);
    List<Problem> problems = guarantee(property).problems();
    assertEquals(warning == null ? 0 : 1, problems.size(), problems::toString);
    problems.forEach(each -> assertTrue(each.message().contains(warning), each.message()));
  }

  @Test
  void neverMayStillBeAName() {
    String text = project(signal("never", "E", "boolean"), requirement("r", "G", "G(never)", 1));
    assertEquals(Verdict.UNREALIZABLE, verdict(load("rat", text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          run + 1 = 3 ~                          REALIZABLE
          run > 2 ~                              UNREALIZABLE
          gaps = -1 ~                            REALIZABLE
          gaps = 3 ~                             UNREALIZABLE
          gaps > 2 &amp; gaps != 5 ~             UNREALIZABLE
          gaps = run &amp; run != 2 ~            UNREALIZABLE
          G(X(gaps) + gaps = 7) ~                REALIZABLE
          mixed != off &amp; mixed != 1 ~        REALIZABLE
          mixed > 1 &amp; mixed != 2 ~           UNREALIZABLE
          m > low &amp; red &lt; k ~             REALIZABLE
          G(X(m) > m) ~                          UNREALIZABLE
          """)
  void comparesValuesThatAreNumbersOrInOrder(String property, Verdict expected) {
    Loaded loaded = guarantee(property);
    assertEquals(expected, verdict(loaded));
    assertEquals(expected, verdict(load("gr1", Formats.toGr1(loaded))));
    assertEquals(expected, verdict(load("slugsin", Formats.toSlugsin(loaded))));
  }

  /** These properties stand in for the defaults of Java 25, which are lower than Java 17's. */
  @Test
  void hasItsOwnXmlLimits() {
    Map<String, String> low =
        Map.of(
            "jdk.xml.totalEntitySizeLimit",
            "100000",
            "jdk.xml.maxGeneralEntitySizeLimit",
            "100000",
            "jdk.xml.entityExpansionLimit",
            "2500",
            "jdk.xml.maxElementDepth",
            "100");
    String extra = "<a>".repeat(200) + "&amp;".repeat(120_000) + "</a>".repeat(200);
    low.forEach(System::setProperty);
    try {
      Loaded loaded = load("rat", Samples.RATSY.replace("</project>", extra + "</project>"));
      assertEquals(Verdict.UNREALIZABLE, verdict(loaded));
    } finally {
      low.keySet().forEach(System::clearProperty);
    }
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
