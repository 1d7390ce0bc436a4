package gr1.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.StateGraph;
import gr1.export.picture.Box;
import gr1.export.picture.ColorRole;
import gr1.export.picture.Figure;
import gr1.export.picture.Layout;
import gr1.export.picture.Pictures;
import gr1.export.picture.Point;
import gr1.export.picture.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final Box WINDOW = new Box(0, 0, 600, 400);

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 5})
  void statesDoNotOverlapAndMovesJoinThem(double shape) {
    Layout layout = Layout.of(Graphs.large(1), shape);
    for (Box box : layout.boxes()) {
      assertEquals(1, layout.boxes().stream().filter(other -> overlap(box, other)).count());
    }
    for (Layout.Route route : layout.routes()) {
      List<Point> points = route.points();
      assertTrue(touches(layout.boxes().get(route.move().from()), points.get(0)));
      assertTrue(touches(layout.boxes().get(route.move().to()), points.get(points.size() - 1)));
    }
  }

  @Test
  void noTextOverlapsAnotherOrLeavesThePage() {
    var page = Pictures.page(Layout.of(Graphs.large(2), 1), Forbidden.NOTHING);
    List<Box> texts = new ArrayList<>();
    for (Figure shape : page.shapes()) {
      if (shape instanceof Figure.Text text) {
        Box box =
            new Box(
                text.topLeft().x(),
                text.topLeft().y(),
                Figure.Text.width(text.text()),
                Figure.Text.ROW - 1);
        assertTrue(texts.stream().noneMatch(other -> overlap(box, other)), text.text());
        assertTrue(
            box.x() + box.width() <= page.width() && box.y() + box.height() <= page.height());
        texts.add(box);
      }
    }
  }

  @Test
  void theDirectionFollowsTheShapeOfThePaper() {
    Layout wide = Layout.of(Graphs.door(), 5);
    Layout tall = Layout.of(Graphs.door(), 0.2);
    assertTrue(wide.width() > tall.width());
    assertNotEquals(0, wide.neighbour(0, 1, 0));
    assertEquals(0, wide.neighbour(0, -1, 0));
    assertNotEquals(0, tall.neighbour(0, 0, 1));
    assertEquals(OptionalInt.of(2), tall.stateAt(tall.boxes().get(2).centre()));
  }

  @Test
  void whatIsForbiddenIsDashed() {
    StateGraph graph = Graphs.door();
    Layout layout = Layout.of(graph, 1);
    assertEquals(0, dashed(layout, Forbidden.NOTHING));
    assertEquals(
        3, dashed(layout, new Forbidden(List.of(0), graph.moves().subList(1, 2), graph.loops())));
  }

  @Test
  void zoomingKeepsThePointUnderTheMouse() {
    Viewport before = new Viewport(1, 30, -20);
    Point mouse = new Point(200, 100);
    assertEquals(before.toPicture(mouse), before.zoomed(2, mouse).toPicture(mouse));
    assertEquals(2, before.zoomed(2, mouse).zoom());
  }

  @Test
  void aLargeGraphOpensReadablyAtItsStartAndCanBeFitted() {
    Layout layout = Layout.of(Graphs.large(3), 1.5);
    Viewport opening = Viewport.opening(layout, WINDOW);
    Viewport fitting = Viewport.fitting(layout, WINDOW);
    assertTrue(opening.zoom() > fitting.zoom());
    assertTrue(WINDOW.contains(opening.toScreen(layout.boxes().get(0).centre())));
    assertTrue(
        layout.boxes().stream().allMatch(b -> WINDOW.contains(fitting.toScreen(b.centre()))));
  }

  /** The ratio that the Web Content Accessibility Guidelines ask of text. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textStandsOutFromEveryFill(boolean dark) {
    for (ColorRole text :
        List.of(
            ColorRole.TEXT,
            ColorRole.LINE,
            ColorRole.INPUT,
            ColorRole.OUTPUT,
            ColorRole.LOOP,
            ColorRole.DEAD_END)) {
      for (ColorRole fill :
          List.of(
              ColorRole.PAPER,
              ColorRole.STATE_FILL,
              ColorRole.LOOP_FILL,
              ColorRole.DEAD_END_FILL)) {
        double ratio = (luminance(text.rgb(dark)) + 0.05) / (luminance(fill.rgb(dark)) + 0.05);
        assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, text + " on " + fill);
      }
    }
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    return Math.pow(((channel & 0xff) / 255.0 + 0.055) / 1.055, 2.4);
  }

  private static long dashed(Layout layout, Forbidden forbidden) {
    return Pictures.graph(layout, OptionalInt.empty(), forbidden).shapes().stream()
        .filter(shape -> shape instanceof Figure.Polyline line && line.pen().dashed())
        .count();
  }

  private static boolean overlap(Box a, Box b) {
    return Math.abs(a.centre().x() - b.centre().x()) < (a.width() + b.width()) / 2
        && Math.abs(a.centre().y() - b.centre().y()) < (a.height() + b.height()) / 2;
  }

  private static boolean touches(Box box, Point point) {
    return overlap(box, new Box(point.x() - 1, point.y() - 1, 2, 2));
  }
}
