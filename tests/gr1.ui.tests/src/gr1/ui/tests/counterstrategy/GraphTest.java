package gr1.ui.tests.counterstrategy;

import static gr1.ui.analysis.EclipseHost.SERVICE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.export.picture.ColorRole;
import gr1.export.picture.Figure;
import gr1.export.picture.GraphFormat;
import gr1.export.picture.Viewport;
import gr1.service.analysis.FileAnalysis;
import gr1.ui.counterstrategy.GraphCanvas;
import gr1.ui.counterstrategy.GraphExport;
import gr1.ui.counterstrategy.LegendCanvas;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading the graph: moving about, selecting, and exporting. */
@ExtendWith(CleanLog.class)
class GraphTest {
  @RegisterExtension final TestProject project = new TestProject();
  @RegisterExtension final ViewDriver view = new ViewDriver();

  private ITextEditor editor;
  private StateGraph graph;
  private GraphCanvas canvas;

  @BeforeEach
  void openFork() throws Exception {
    editor = project.open("fork.gr1", ViewDriver.FORK);
    graph = view.awaitGraph("Fork");
    canvas = view.canvas();
    Wait.forEvents();
  }

  @Test
  void zoomsPansAndFits() {
    view.action("Fit").run();
    Viewport fitted = canvas.viewport();
    view.action("Zoom In").run();
    assertTrue(canvas.viewport().zoom() > fitted.zoom());
    view.action("Zoom Out").run();
    view.key('-', 0);
    assertTrue(canvas.viewport().zoom() < fitted.zoom());
    view.key('0', 0);
    assertEquals(fitted, canvas.viewport());

    view.mouse(SWT.MouseDown, 1, 1);
    view.mouse(SWT.MouseMove, 11, 6);
    view.mouse(SWT.MouseUp, 11, 6);
    view.mouse(SWT.MouseMove, 50, 50);
    assertEquals(fitted.panned(10, 5), canvas.viewport());
    view.key(SWT.ARROW_RIGHT, SWT.SHIFT);
    assertTrue(canvas.viewport().x() < fitted.x());

    Event wheel = new Event();
    wheel.count = 3;
    wheel.stateMask = SWT.MOD1;
    canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
    assertTrue(canvas.viewport().zoom() > fitted.zoom());
  }

  @Test
  void theKeyboardReachesEveryState() {
    for (State state : graph.states()) {
      view.key(SWT.PAGE_DOWN, 0);
      assertEquals(Optional.of(state), canvas.selection());
    }
    view.key(SWT.HOME, 0);
    assertTrue(canvas.selection().orElseThrow().initial());
    view.key(SWT.ARROW_DOWN, 0);
    view.key(SWT.ARROW_RIGHT, 0);
    assertFalse(canvas.selection().orElseThrow().initial());
    view.key(SWT.ESC, 0);
    assertEquals(Optional.empty(), canvas.selection());
  }

  @Test
  void aSelectedStateShowsItsValuesAndMarksWhatFails() throws Exception {
    view.click(state(State.Kind.LOOP));
    view.awaitText("never meets ends");
    assertTrue(view.rows().contains(List.of("environment", "push", "true")), view.rows()::toString);
    assertTrue(view.rows().contains(List.of("system", "done", "false")));
    assertEquals(List.of("ends"), marked());

    view.click(state(State.Kind.DEAD_END));
    assertEquals(List.of("breaks"), marked());
    view.click(state(State.Kind.PASSING));
    assertEquals(List.of(), marked());

    view.click(state(State.Kind.LOOP));
    TestProject.document(editor).replace(0, 0, " ");
    view.awaitText("has changed");
    assertEquals(List.of(), marked());
  }

  @Test
  void aSelectedRepairCrossesOutWhatItForbids() {
    FileAnalysis analysis = TestProject.awaitRepairs(editor);
    assertFalse(legend().contains("forbidden by the repair"));
    SERVICE.analyses().select(analysis.file(), analysis.search().repairs().get(0));
    view.awaitText("Crossed out");
    assertTrue(graph.moves().stream().anyMatch(canvas.forbidden()::covers));
    assertEquals(
        List.of("initial", "passing", "loop", "dead end", "forbidden by the repair"), legend());
    SERVICE.analyses().select(analysis.file(), null);
    Wait.until("nothing forbidden", () -> canvas.forbidden().equals(Forbidden.NOTHING));
  }

  @Test
  void exportsSvgPngAndDot() throws Exception {
    assertEquals(GraphFormat.DOT.write(graph), Files.readString(export(GraphExport.DOT)));
    assertTrue(Files.readString(export(GraphExport.SVG)).contains(">starves ends</text>"));
    Set<Integer> colours = colours(new ImageData(export(GraphExport.PNG).toString()));
    assertTrue(
        colours.containsAll(
            List.of(ColorRole.LOOP_FILL.rgb(false), ColorRole.DEAD_END_FILL.rgb(false))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void paintsInTheColoursOfTheThemeAlsoAtDoubleScale(boolean dark) {
    canvas.getParent().setBackground(dark ? new Color(47, 47, 47) : new Color(246, 245, 244));
    view.action("Fit").run();
    Image image =
        new Image(
            canvas.getDisplay(),
            (GC gc, int width, int height) -> {
              Event paint = new Event();
              paint.gc = gc;
              canvas.notifyListeners(SWT.Paint, paint);
            },
            canvas.getSize().x,
            canvas.getSize().y);
    ImageData doubled = image.getImageData(200);
    image.dispose();
    assertEquals(2 * canvas.getSize().x, doubled.width);
    assertTrue(
        colours(doubled)
            .containsAll(List.of(ColorRole.PAPER.rgb(dark), ColorRole.LOOP_FILL.rgb(dark))));
    assertFalse(colours(doubled).contains(ColorRole.LOOP_FILL.rgb(!dark)));
  }

  private State state(State.Kind kind) {
    return graph.states().stream().filter(state -> state.kind() == kind).findFirst().orElseThrow();
  }

  private List<String> legend() {
    return view.visible(LegendCanvas.class)
        .flatMap(legend -> legend.picture().shapes().stream())
        .flatMap(
            shape -> shape instanceof Figure.Text text ? Stream.of(text.text()) : Stream.empty())
        .toList();
  }

  /** The names of the guarantees that the view highlights in the editor. */
  private List<String> marked() throws BadLocationException {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> names = new ArrayList<>();
    for (var all = model.getAnnotationIterator(); all.hasNext(); ) {
      var annotation = all.next();
      if (annotation.getType().equals("gr1.ui.counterstrategy.failing")) {
        Position at = model.getPosition(annotation);
        names.add(TestProject.document(editor).get(at.offset, at.length).split("[ :]+", -1)[1]);
      }
    }
    return names;
  }

  private Path export(GraphExport format) {
    IFile file = project.project().getFile("graph." + format);
    format.save(canvas, file.getLocation().toPath());
    Wait.until("the exported file to show in the workspace", file::exists);
    return file.getLocation().toPath();
  }

  private static Set<Integer> colours(ImageData image) {
    Set<Integer> colours = new HashSet<>();
    for (int y = 0; y < image.height; y++) {
      for (int x = 0; x < image.width; x++) {
        RGB rgb = image.palette.getRGB(image.getPixel(x, y));
        colours.add(rgb.red << 16 | rgb.green << 8 | rgb.blue);
      }
    }
    return colours;
  }
}
