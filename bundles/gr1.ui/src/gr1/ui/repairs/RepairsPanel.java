package gr1.ui.repairs;

import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.check.Checks;
import gr1.ui.icons.Icons;
import gr1.ui.repairs.Standing.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** The widgets and actions of the Repairs view. */
final class RepairsPanel {
  private static final Standing NO_FILE =
      new Standing("Open a specification to see its repairs.", null);

  private final Link status;
  private final SashForm body;
  private final RepairTable table;
  private final PreviewPane preview;
  private final ActiveAnalysis active;
  private final IAction apply = action("Apply Repair", "apply", this::applySelected);
  private final IAction stop = action("Stop Searching", "stop", () -> onFile(Checks::stopSearch));
  private final IAction longer =
      action("Search Longer", "search-longer", () -> onFile(Checks::searchLonger));
  private final IAction copy = action("Copy", "copy", this::copySelected);
  private Standing standing = NO_FILE;

  RepairsPanel(Composite parent, IViewSite site) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    status = new Link(head, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    status.addListener(SWT.Selection, event -> takeStep());
    StrategyMenu.create(head, () -> onFile(Checks::search));

    body = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    table = new RepairTable(body);
    preview = new PreviewPane(body);
    body.setWeights(62, 38);
    table.control().addListener(SWT.Selection, event -> announceSelection());
    table.control().addListener(SWT.DefaultSelection, event -> applySelected());

    contribute(site.getActionBars());
    active = ActiveAnalysis.follow(site.getPage(), parent, this::show);
  }

  void setFocus() {
    table.control().setFocus();
  }

  private void contribute(IActionBars bars) {
    List.of(apply, stop, longer).forEach(bars.getToolBarManager()::add);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    MenuManager menu = new MenuManager();
    List.of(apply, copy).forEach(menu::add);
    table.control().setMenu(menu.createContextMenu(table.control()));
    table.control().addDisposeListener(event -> menu.dispose());
  }

  private void show(Optional<Analysis> analysis) {
    standing = analysis.map(Standing::of).orElse(NO_FILE);
    Step step = standing.step();
    String words = LegacyActionTools.escapeMnemonics(standing.sentence()).replace("<", "\\<");
    status.setText(step == null ? words : words + "  <a>" + step.label() + "</a>");
    status.requestLayout();

    // Repairs of another text are not shown at all; undoing the edit brings them back.
    Optional<Analysis> current = analysis.filter(now -> !now.outdated());
    List<Offer> offers = current.map(Offer::in).orElse(List.of());
    table.show(offers, current.map(now -> now.search().selected()).orElse(null));
    table.selected().ifPresent(preview::show);
    body.setMaximizedControl(table.selected().isPresent() ? null : table.frame());
    apply.setEnabled(table.selected().isPresent());
    copy.setEnabled(table.selected().isPresent());
    stop.setEnabled(analysis.filter(now -> now.search().running()).isPresent());
    longer.setEnabled(Step.SEARCH_LONGER.equals(step));
  }

  private void announceSelection() {
    Optional<Offer> selected = table.selected();
    onFile(file -> Analyses.select(file, selected.map(Offer::repair).orElse(null)));
  }

  private void applySelected() {
    table.selected().ifPresent(Offer::apply);
  }

  private void copySelected() {
    table.selected().ifPresent(offer -> copy(offer.edit().replacement().strip()));
  }

  private void copy(String text) {
    Clipboard clipboard = new Clipboard(status.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void takeStep() {
    Step step = standing.step();
    if (step != null) {
      onFile(step.action());
    }
  }

  private void onFile(Consumer<SpecFile> action) {
    active.current().map(Analysis::file).ifPresent(action);
  }

  private static IAction action(String label, String icon, Runnable effect) {
    IAction action =
        new Action(label, Icons.descriptor(icon)) {
          @Override
          public void run() {
            effect.run();
          }
        };
    action.setId(icon);
    action.setEnabled(false);
    return action;
  }
}
