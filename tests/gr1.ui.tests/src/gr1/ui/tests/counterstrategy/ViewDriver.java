package gr1.ui.tests.counterstrategy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.ui.counterstrategy.GraphCanvas;
import gr1.ui.ids.Ids;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens a view for each test, and works it through its widgets. */
final class ViewDriver implements BeforeEachCallback, AfterEachCallback {
  /** The environment jams the door for good. The light has no part in that. */
  static final String DOOR =
      """
      module Door

      env boolean jam;
      sys boolean open;
      sys {OFF, DIM, BRIGHT} light;

      assumption !jam;

      guarantee stuck: G (next(jam) -> (next(open) <-> open));
      guarantee safe:  G (jam -> !open);
      guarantee opens: GF open;
      guarantee lit:   G (light != OFF);
      guarantee shown: G (open -> light = BRIGHT);
      """;

  /** Turning left leads to a dead end, and all else into a loop. */
  static final String FORK =
      """
      module Fork

      env boolean push;
      sys boolean left;
      sys boolean done;

      assumption !push;

      guarantee keeps:  G (next(left) <-> left);
      guarantee breaks: G (left -> !next(push));
      guarantee waits:  G (push & !left -> !done);
      guarantee ends:   GF done;
      """;

  private final String id;

  ViewDriver() {
    this(Ids.COUNTERSTRATEGY_VIEW);
  }

  ViewDriver(String id) {
    this.id = id;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws PartInitException {
    show();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestProject.page().hideView(part());
  }

  void show() throws PartInitException {
    TestProject.page().showView(id);
  }

  IViewPart part() {
    return TestProject.page().findView(id);
  }

  GraphCanvas canvas() {
    return all(GraphCanvas.class).findFirst().orElseThrow();
  }

  StateGraph awaitGraph(String name) {
    return Wait.forValue(
        "the graph of " + name,
        () ->
            canvas()
                .shown()
                .map(layout -> layout.graph())
                .filter(g -> g.name().equals(name) && canvas().isVisible()));
  }

  void awaitText(String part) {
    Wait.until(
        "the words \"" + part + "\"",
        () ->
            visible(Label.class)
                .anyMatch(label -> label.getText().replace("\u2060", "").contains(part)));
  }

  <T extends Control> Stream<T> visible(Class<T> type) {
    return all(type).filter(Control::isVisible);
  }

  List<List<String>> rows() {
    Table table = visible(Table.class).findFirst().orElseThrow();
    return Stream.of(table.getItems())
        .map(item -> IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
        .toList();
  }

  IAction action(String text) {
    return Stream.of(part().getViewSite().getActionBars().getToolBarManager().getItems())
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().startsWith(text))
        .findFirst()
        .orElseThrow();
  }

  Button button(String text) {
    return visible(Button.class).filter(b -> b.getText().equals(text)).findFirst().orElseThrow();
  }

  void press(String text) {
    assertTrue(button(text).isEnabled(), text);
    button(text).notifyListeners(SWT.Selection, new Event());
  }

  void openPlayTab() {
    CTabFolder tabs = visible(CTabFolder.class).findFirst().orElseThrow();
    tabs.setSelection(1);
    tabs.notifyListeners(SWT.Selection, new Event());
  }

  Combo list(String name) {
    List<Control> siblings =
        List.of(visible(Combo.class).findFirst().orElseThrow().getParent().getChildren());
    Label label =
        visible(Label.class).filter(l -> l.getText().equals(name)).findFirst().orElseThrow();
    return (Combo) siblings.get(siblings.indexOf(label) + 1);
  }

  void pick(String name, String value) {
    list(name).select(list(name).indexOf(value));
    list(name).notifyListeners(SWT.Selection, new Event());
  }

  void key(int code, int modifiers) {
    TestProject.page().activate(part());
    Event event = new Event();
    event.keyCode = code;
    event.character = code < Character.MAX_VALUE ? (char) code : 0;
    event.stateMask = modifiers;
    canvas().notifyListeners(SWT.KeyDown, event);
  }

  void mouse(int type, double x, double y) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) x;
    event.y = (int) y;
    canvas().notifyListeners(type, event);
  }

  void click(State state) {
    var at =
        canvas()
            .viewport()
            .toScreen(canvas().shown().orElseThrow().boxes().get(state.id()).centre());
    mouse(SWT.MouseDown, at.x(), at.y());
    mouse(SWT.MouseUp, at.x(), at.y());
  }

  private <T extends Control> Stream<T> all(Class<T> type) {
    return Widgets.all(part().getAdapter(Control.class), type).stream();
  }
}
