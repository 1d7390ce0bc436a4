package gr1.ui.counterstrategy;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.export.picture.Box;
import gr1.export.picture.Layout;
import gr1.export.picture.Pictures;
import gr1.export.picture.Point;
import gr1.export.picture.Viewport;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The picture of the graph, with zoom, pan and selection by mouse and keyboard. */
public final class GraphCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;
  private static final int PAN_STEP = 40;

  private final Consumer<Optional<State>> onSelection;
  private final ScrollBars bars;
  private @Nullable Layout layout;
  private OptionalInt selected = OptionalInt.empty();
  private Forbidden forbidden = Forbidden.NOTHING;

  private Viewport viewport = Viewport.IDENTITY;

  /** Until the user moves the picture, it follows the size of the view. */
  private boolean moved;

  private @Nullable Point grip;

  GraphCanvas(Composite parent, Consumer<Optional<State>> onSelection) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    this.onSelection = onSelection;
    bars = new ScrollBars(this, this::pan);
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> resized());
    addListener(SWT.KeyDown, this::keyDown);
    addListener(SWT.MouseDown, this::mouseDown);
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseUp, event -> grip = null);
    addListener(SWT.MouseVerticalWheel, this::wheel);

    addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        selection()
                            .map(state -> state.name() + " " + state.outcome())
                            .orElse("Counterstrategy graph")));
  }

  /** The graph that is shown. */
  public Optional<Layout> shown() {
    return Optional.ofNullable(layout);
  }

  public Optional<State> selection() {
    return selected.isEmpty()
        ? Optional.empty()
        : shown().map(shown -> shown.graph().states().get(selected.getAsInt()));
  }

  public Forbidden forbidden() {
    return forbidden;
  }

  public Viewport viewport() {
    return viewport;
  }

  void show(@Nullable Layout next) {
    layout = next;
    moved = false;
    forbidden = Forbidden.NOTHING;
    select(OptionalInt.empty());
    resized();
  }

  void forbid(Forbidden next) {
    forbidden = next;
    redraw();
  }

  /** Selects a state and scrolls to it. */
  void select(OptionalInt state) {
    selected = state;
    reveal(viewport);
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    onSelection.accept(selection());
  }

  void zoom(double factor) {
    move(viewport.zoomed(factor, window().centre()));
  }

  void fit() {
    if (layout != null) {
      move(Viewport.fitting(layout, window()));
    }
  }

  private void pan(double dx, double dy) {
    move(viewport.panned(dx, dy));
  }

  private void move(Viewport next) {
    moved = true;
    place(next);
  }

  private void resized() {
    if (layout != null) {
      reveal(moved ? viewport : Viewport.opening(layout, window()));
    }
  }

  private void reveal(Viewport from) {
    place(
        layout == null || selected.isEmpty()
            ? from
            : from.revealing(layout.boxes().get(selected.getAsInt()), window()));
  }

  private void place(Viewport next) {
    if (layout != null) {
      viewport = next.keepingInSight(layout, window());
      bars.update(layout, viewport);
    }
    redraw();
  }

  private Box window() {
    return new Box(0, 0, getClientArea().width, getClientArea().height);
  }

  private void paint(Event event) {
    Painter painter = Painter.themed(event.gc, getParent());
    painter.clear(getSize().x, getSize().y);
    if (layout != null) {
      painter.paint(Pictures.graph(layout, selected, forbidden), viewport);
    }
  }

  private void mouseDown(Event event) {
    setFocus();
    if (layout != null && event.button <= 2) {
      Point at = new Point(event.x, event.y);
      grip = at;
      OptionalInt hit = layout.stateAt(viewport.toPicture(at));
      if (hit.isPresent()) {
        select(hit);
      }
    }
  }

  private void mouseMove(Event event) {
    if (grip != null) {
      pan(event.x - grip.x(), event.y - grip.y());
      grip = new Point(event.x, event.y);
    }
  }

  /** Without Ctrl, the wheel works the scroll bars. */
  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      double factor = Math.pow(ZOOM_STEP, Math.signum(event.count));
      move(viewport.zoomed(factor, new Point(event.x, event.y)));
    }
  }

  private void keyDown(Event event) {
    if (layout == null) {
      return;
    }
    int count = layout.boxes().size();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> arrow(layout, event, -1, 0);
      case SWT.ARROW_RIGHT -> arrow(layout, event, 1, 0);
      case SWT.ARROW_UP -> arrow(layout, event, 0, -1);
      case SWT.ARROW_DOWN -> arrow(layout, event, 0, 1);
      case SWT.PAGE_DOWN -> select(OptionalInt.of((selected.orElse(-1) + 1) % count));
      case SWT.PAGE_UP -> select(OptionalInt.of((selected.orElse(0) + count - 1) % count));
      case SWT.HOME -> select(OptionalInt.of(0));
      case SWT.ESC -> select(OptionalInt.empty());
      default -> typed(event.character);
    }
  }

  private void typed(char character) {
    switch (character) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      default -> {}
    }
  }

  private void arrow(Layout shown, Event event, int dx, int dy) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      pan(-dx * PAN_STEP, -dy * PAN_STEP);
    } else {
      select(OptionalInt.of(selected.isEmpty() ? 0 : shown.neighbour(selected.getAsInt(), dx, dy)));
    }
  }
}
