package gr1.lang.tests.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.Span;
import gr1.lang.source.LineMap;
import org.junit.jupiter.api.Test;

class LineMapTest {
  private static final String MIXED = "a\nbb\r\n\tc\r\rd";
  private final LineMap lines = new LineMap("f", MIXED);

  @Test
  void countsEveryKindOfLineEndOnce() {
    assertEquals(5, lines.count());
    assertEquals(new Span("f", 3, 1, 2, 2), lines.span(3, 1));
    assertEquals(new Span("f", 7, 1, 3, 2), lines.span(MIXED.indexOf('c'), 1));
    assertEquals(new Span("f", 10, 1, 5, 1), lines.span(MIXED.indexOf('d'), 1));
  }

  @Test
  void cutsASpanToTheText() {
    assertEquals(new Span("f", 11, 0, 5, 2), lines.span(99, 4));
    assertEquals(new Span("f", 0, 0, 1, 1), new LineMap("f", "").span(0, 1));
  }

  @Test
  void knowsEachLinesEndAndIndentation() {
    assertEquals("\n", lines.lineEnd(1));
    assertEquals("\r\n", lines.lineEnd(2));
    assertEquals("\r", lines.lineEnd(5));
    assertEquals("\n", new LineMap("f", "one line").lineEnd(1));
    assertEquals("\t", lines.indentation(3));
  }
}
