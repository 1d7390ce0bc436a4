package gr1.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gr1.core.explain.graph.StateGraph;
import gr1.export.picture.GraphFormat;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class GraphFormatTest {
  private static final String MARKUP = "<b>\"é\"&lt;\\N]]>";

  @Test
  void textHasAParagraphForEachState() {
    assertEquals(
        """
        The environment wins against these guarantees of Door:
          opens (line 7): GF open
          line 8: G (jam -> !open & level < 2)

        S0 (initial)
          environment  !jam
          stays        for up to 3 steps
          next         S0
          next         S1 if !open
          next         S2 if open

        S1
          environment  jam
          system       !open
          loop         starves opens
          next         S1

        S2
          environment  jam
          dead end     no legal move: line 8
        """,
        GraphFormat.TEXT.write(Graphs.door()));
  }

  @Test
  void jsonKeepsItsShapeOnOneLine() {
    String json = GraphFormat.JSON.write(Graphs.door());
    String opens = "{'line': 7, 'name': 'opens', 'text': 'GF open'}";
    String safe = "{'line': 8, 'name': null, 'text': 'G (jam -> !open & level < 2)'}";
    String expected =
        """
        {'name': 'Door', 'core': [OPENS, SAFE],
         'states': [
           {'id': 0, 'initial': true, 'kind': 'passing', 'inputs': ['!jam'], 'outputs': [],
            'others': [], 'failing': [], 'steps': 3},
           {'id': 1, 'initial': false, 'kind': 'loop', 'inputs': ['jam'], 'outputs': ['!open'],
            'others': ['light'], 'failing': [OPENS], 'steps': null},
           {'id': 2, 'initial': false, 'kind': 'deadEnd', 'inputs': ['jam'], 'outputs': [],
            'others': [], 'failing': [SAFE], 'steps': null}],
         'moves': [{'from': 0, 'to': 0, 'when': []}, {'from': 0, 'to': 1, 'when': ['!open']},
                   {'from': 0, 'to': 2, 'when': ['open']}, {'from': 1, 'to': 1, 'when': []}],
         'loops': [{'states': [1], 'starves': OPENS}], 'omitted': 0}
        """;
    assertEquals(
        JsonParser.parseString(expected.replace("OPENS", opens).replace("SAFE", safe)),
        JsonParser.parseString(json));
    assertEquals(1, json.lines().count());
  }

  @Test
  void dotGivesEachKindItsSymbol() {
    List<String> lines = GraphFormat.DOT.write(Graphs.door()).lines().map(String::strip).toList();
    assertTrue(lines.contains("start0 -> S0;"));
    assertTrue(lines.contains("S0 -> S1 [label=\"if !open\\l\"];"));
    assertTrue(lines.stream().anyMatch(s -> s.matches("S1 .*starves opens.*peripheries=2.*")));
    assertTrue(lines.stream().anyMatch(s -> s.matches("S2 .*no legal move: line 8.*octagon.*")));
  }

  @Test
  void svgHasTheLabelsTheLegendAndTheGuarantees() throws Exception {
    List<String> texts = texts(svg(Graphs.door()));
    List<String> expected =
        List.of(
            "S0 (initial)",
            "env jam",
            "sys !open",
            "if open",
            "starves opens",
            "dead end",
            "opens (line 7): GF open");
    assertTrue(texts.containsAll(expected), texts::toString);
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    Document svg = svg(Graphs.named(MARKUP, MARKUP, MARKUP));
    assertTrue(texts(svg).containsAll(List.of("env " + MARKUP, "starves " + MARKUP)));
    assertEquals(0, svg.getElementsByTagName("b").getLength());
  }

  @Test
  void namesStayTextInDot() {
    String dot = GraphFormat.DOT.write(Graphs.named(MARKUP, MARKUP, MARKUP));
    assertTrue(dot.contains("\\lenv <b>\\\"é\\\"&amp;lt;\\\\N]]>\\l"), dot);
    assertFalse(dot.replaceAll("\"(\\\\.|[^\"\\\\])*\"", "").contains("<b>"));
  }

  @Test
  void namesStayTextInJson() {
    String name = MARKUP + "\n\t";
    JsonObject json =
        JsonParser.parseString(GraphFormat.JSON.write(Graphs.named(name, "jam", name)))
            .getAsJsonObject();
    assertEquals(name, json.get("name").getAsString());
    assertEquals(
        name, json.getAsJsonArray("core").get(0).getAsJsonObject().get("name").getAsString());
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "DOT", "SVG"})
  void controlCharactersBecomeSpaces(GraphFormat format) {
    String name = "a\033\r\n\0b";
    assertEquals(
        format.write(Graphs.named("a    b", "a    b", "a    b")),
        format.write(Graphs.named(name, name, name)));
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "DOT", "SVG"})
  void aGraphThatIsCutOffSaysSo(GraphFormat format) {
    assertTrue(
        format.write(Graphs.large(0)).contains("Cut off at 40 states: 17 more are not shown."));
    assertFalse(format.write(Graphs.door()).contains("Cut off"));
  }

  @Test
  void svgDoesNotDependOnTheLocale() {
    String expected = GraphFormat.SVG.write(Graphs.door());
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertEquals(expected, GraphFormat.SVG.write(Graphs.door()));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static Document svg(StateGraph graph) throws Exception {
    byte[] bytes = GraphFormat.SVG.write(graph).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static List<String> texts(Document svg) {
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
