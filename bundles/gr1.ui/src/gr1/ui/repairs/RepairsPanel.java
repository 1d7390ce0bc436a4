package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.core.repair.Repair;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Exclusions;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.SpecDocument;
import gr1.service.edit.Offer;
import gr1.service.findings.Folding;
import gr1.service.findings.OfferList;
import gr1.service.findings.SearchStatus;
import gr1.service.findings.Step;
import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.icons.Icons;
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
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** The widgets and actions of the Repairs view. */
final class RepairsPanel {
  private static final SearchStatus NO_FILE =
      new SearchStatus(
          "Open a specification. If it is unrealizable, the changes that repair it are listed here.",
          null);

  private final Link status;
  private final Link ruledOut;
  private final Link fold;
  private final TrialRow trial;
  private final SashForm body;
  private final RepairTable table;
  private final PreviewPane preview;
  private final SteeringButtons steering;
  private final ActiveAnalysis active;
  private final IAction apply = action("Apply Repair", "apply", this::applySelected);
  private final IAction stop = action("Stop Searching", "stop", () -> onFile(SERVICE::stopSearch));
  private final IAction longer =
      action("Search Longer", "search-longer", () -> onFile(SERVICE::searchLonger));
  private final IAction copy = action("Copy", "copy", this::copySelected);
  private SearchStatus searchStatus = NO_FILE;
  private boolean unfolded;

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
    StrategyMenu.create(head, () -> onFile(SERVICE::search));

    ruledOut = link(head, () -> onFile(file -> SERVICE.steer(file, old -> Exclusions.NONE)));
    fold = link(head, this::toggleFold);

    body = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    table = new RepairTable(body);
    Composite detail = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(detail);
    preview = new PreviewPane(detail);
    steering = new SteeringButtons(detail, this::selectedRepair);
    trial = new TrialRow(parent);
    body.setWeights(56, 44);
    table.control().addListener(SWT.Selection, event -> announceSelection());
    table.control().addListener(SWT.DefaultSelection, event -> applySelected());

    contribute(site.getActionBars());
    active = ActiveAnalysis.follow(site.getPage(), parent, this::show);
  }

  private static Link link(Composite head, Runnable followed) {
    Link link = new Link(head, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(link);
    link.addListener(SWT.Selection, event -> followed.run());
    return link;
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

  private void show(Optional<FileAnalysis> analysis) {
    searchStatus = analysis.map(SearchStatus::of).orElse(NO_FILE);
    Step step = searchStatus.step();
    say(status, searchStatus.sentence(), step == null ? "" : step.label());

    // Repairs of another text are not shown at all; undoing the edit brings them back.
    Optional<FileAnalysis> current = analysis.filter(now -> !now.outdated());
    OfferList offers = current.map(OfferList::of).orElse(OfferList.NONE);
    FileAnalysis.Search search = current.map(FileAnalysis::search).orElse(FileAnalysis.Search.NONE);
    Folding folding = Folding.of(search.repairs());
    table.show(unfolded ? offers.all() : offers.shown(), search.selected());
    say(
        fold,
        "",
        folding.folded().isEmpty() ? "" : (unfolded ? "Hide " : "Show ") + folding.summary());
    say(
        ruledOut,
        SearchStatus.ruledOut(search.exclusions()),
        search.exclusions().isEmpty() ? "" : "Allow again");
    Optional<Loaded> unrealizable =
        current
            .filter(now -> now.status() == FileAnalysis.Status.UNREALIZABLE)
            .map(FileAnalysis::loaded);
    trial.follow(unrealizable.orElse(null));
    setShown(trial.control(), unrealizable.isPresent());
    table.selected().ifPresent(preview::show);
    setShown(steering.control(), selectedRepair().isPresent());
    table.setPreviewing(table.selected().isPresent());
    body.setMaximizedControl(table.selected().isPresent() ? null : table.frame());
    apply.setEnabled(table.selected().isPresent());
    copy.setEnabled(table.selected().isPresent());
    stop.setEnabled(analysis.filter(FileAnalysis::isSearching).isPresent());
    longer.setEnabled(step != null && step.kind() == Step.Kind.SEARCH_LONGER);
  }

  /** A line with nothing to say takes no room. */
  private static void say(Link line, String sentence, String link) {
    String words = LegacyActionTools.escapeMnemonics(sentence).replace("<", "\\<");
    line.setText((link.isEmpty() ? words : words + "  <a>" + link + "</a>").strip());
    setShown(line, !line.getText().isEmpty());
  }

  private static void setShown(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }

  private void toggleFold() {
    unfolded = !unfolded;
    show(active.current());
  }

  private void announceSelection() {
    Repair selected = selectedRepair().map(Offer.Assume::repair).orElse(null);
    onFile(file -> SERVICE.analyses().select(file, selected));
  }

  private Optional<Offer.Assume> selectedRepair() {
    return table.selected().filter(Offer.Assume.class::isInstance).map(Offer.Assume.class::cast);
  }

  private void applySelected() {
    table.selected().ifPresent(OfferApplier::apply);
  }

  private void copySelected() {
    table.selected().ifPresent(offer -> copy(offer.statements()));
  }

  private void copy(String text) {
    Clipboard clipboard = new Clipboard(status.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void takeStep() {
    Step step = searchStatus.step();
    if (step != null) {
      onFile(file -> Steps.take(step.kind(), file));
    }
  }

  private void onFile(Consumer<SpecDocument> action) {
    active.current().map(FileAnalysis::file).ifPresent(action);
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
