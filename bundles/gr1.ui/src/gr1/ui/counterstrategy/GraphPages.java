package gr1.ui.counterstrategy;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.strategy.Simulation;
import gr1.export.picture.Layout;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The view's widgets: either a message, or the graph with its legend and its two panels. */
final class GraphPages extends Composite {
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

  private final StackLayout stack = new StackLayout();
  private final Composite messagePage;
  private final WrappingLabel message;
  private final Button retry;
  private final SashForm graphPage;
  private final WrappingLabel notice;
  private final GraphCanvas canvas;
  private final LegendCanvas legend;
  private final CTabFolder tabs;
  private final StatePanel statePanel;
  private final PlayPanel playPanel;

  GraphPages(Composite parent, Listener listener) {
    super(parent, SWT.NONE);
    setLayout(stack);
    messagePage = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(messagePage);
    message = new WrappingLabel(messagePage);
    retry = new Button(messagePage, SWT.PUSH);
    retry.setText("Try Again");
    retry.addListener(SWT.Selection, event -> listener.retry());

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
    playPanel = new PlayPanel(tabs, listener::moved);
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

  void showMessage(String text, boolean canRetry) {
    canvas.show(null);
    playPanel.show(null);
    message.say(text);
    retry.setVisible(canRetry);
    turnTo(messagePage);
  }

  void showGraph(Layout layout) {
    message.say("");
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
    return (canvas.shown().isPresent() ? canvas : messagePage).setFocus();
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

  private void turnTo(Control page) {
    stack.topControl = page;
    layout();
  }
}
