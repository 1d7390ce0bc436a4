package gr1.ui.counterstrategy;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.spec.Player;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.export.picture.Layout;
import gr1.ui.play.MessagePages;
import gr1.ui.play.PlayPanel;
import gr1.ui.play.WrappingLabel;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The view's widgets: either a message, or the graph with its legend and its two panels. */
final class GraphPages extends MessagePages {
  /** The share of the view, in percent, that the graph takes beside each panel. */
  private static final int[] GRAPH_SHARE = {68, 48};

  /** From this width per height on, the panels fit better beside the graph than below it. */
  private static final double WIDE = 1.6;

  /** What the user does. */
  interface Listener {
    void selected(Optional<State> state);

    void moved(PlayPanel.Action move);

    void retry();
  }

  private final SashForm graphPage;
  private final WrappingLabel notice;
  private final GraphCanvas canvas;
  private final LegendCanvas legend;
  private final CTabFolder tabs;
  private final StatePanel statePanel;
  private final PlayPanel playPanel;

  GraphPages(Composite parent, Listener listener) {
    super(parent, listener::retry);

    graphPage = new SashForm(this, SWT.VERTICAL);
    Composite drawing = new Composite(graphPage, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(drawing);
    Composite banner = new Composite(drawing, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 3).applyTo(banner);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    notice = new WrappingLabel(banner);

    tabs = new CTabFolder(graphPage, SWT.FLAT);
    StatePanel values = new StatePanel(tabs);
    statePanel = values;
    playPanel = new PlayPanel(tabs, Player.SYSTEM, "State", GraphPages::stateOf, listener::moved);
    addTab("State", statePanel);
    addTab("Play", playPanel);
    tabs.setSelection(0);
    tabs.addListener(
        SWT.Selection,
        event -> {
          shareRoom();
          if (isPlaying()) {
            listener.moved(PlayPanel.REFRESH);
          }
        });

    canvas =
        new GraphCanvas(
            drawing,
            state -> {
              values.show(state);
              listener.selected(state);
            });
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    GridDataFactory.fillDefaults().applyTo(new Label(drawing, SWT.SEPARATOR | SWT.HORIZONTAL));
    legend = new LegendCanvas(drawing);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(legend);
    shareRoom();
    addListener(
        SWT.Resize, event -> graphPage.setOrientation(isWide() ? SWT.HORIZONTAL : SWT.VERTICAL));
  }

  GraphCanvas canvas() {
    return canvas;
  }

  boolean isPlaying() {
    return playPanel.equals(tabs.getSelection().getControl());
  }

  /** The width per height of the room for the graph. */
  double shape() {
    Point size = getSize();
    double share = GRAPH_SHARE[0] / 100.0;
    return Math.max(size.x, 1.0) / Math.max(size.y, 1.0) * (isWide() ? share : 1 / share);
  }

  @Override
  public void showMessage(String text, boolean canRetry) {
    canvas.show(null);
    playPanel.show(null);
    super.showMessage(text, canRetry);
  }

  void showGraph(Layout layout) {
    statePanel.setCore(layout.graph().core());
    canvas.show(layout);
    turnTo(graphPage);
  }

  void showForbidden(Forbidden forbidden, String sentence) {
    canvas.forbid(forbidden);
    legend.showForbidden(!forbidden.equals(Forbidden.NOTHING));
    notice.say(sentence);
  }

  void showPlay(Simulation play) {
    playPanel.show(play);
    canvas.select(play.now().state());
  }

  @Override
  public boolean setFocus() {
    return canvas.shown().isPresent() ? canvas.setFocus() : super.setFocus();
  }

  private boolean isWide() {
    return getSize().x > WIDE * getSize().y;
  }

  private void shareRoom() {
    int share = GRAPH_SHARE[tabs.getSelectionIndex()];
    graphPage.setWeights(share, 100 - share);
  }

  private void addTab(String title, Control control) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(control);
  }

  private static String stateOf(Simulation play, Turn turn) {
    return turn.state().isPresent() ? State.name(turn.state().getAsInt()) : "";
  }
}
