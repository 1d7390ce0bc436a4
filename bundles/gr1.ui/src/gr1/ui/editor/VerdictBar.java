package gr1.ui.editor;

import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.SpecFile;
import gr1.ui.check.Checks;
import gr1.ui.editor.VerdictLine.Action;
import gr1.ui.icons.Icons;
import gr1.ui.ids.Ids;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The line above the text that says whether the file is realizable. It does not scroll. */
final class VerdictBar {
  private final ITextEditor editor;
  private final Composite bar;
  private final Label icon;
  private final Label verdict;
  private final CLabel detail;
  private final Link links;
  private final AtomicBoolean pending = new AtomicBoolean();
  private @Nullable VerdictLine shown;

  private VerdictBar(Composite parent, ITextEditor editor) {
    this.editor = editor;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).spacing(5, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    icon = new Label(bar, SWT.NONE);
    verdict = new Label(bar, SWT.NONE);
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    // In a narrow editor the detail gives way, so that the links stay in reach.
    detail = new CLabel(bar, SWT.NONE);
    detail.setMargins(0, 0, 0, 0);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(detail);
    links = new Link(bar, SWT.NONE);
    links.addListener(SWT.Selection, event -> follow(Action.valueOf(event.text)));
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  /** Adds a bar to a parent with a grid layout. It follows the editor until it is disposed. */
  static void create(Composite parent, ITextEditor editor) {
    new VerdictBar(parent, editor).listen();
  }

  private void listen() {
    Display display = bar.getDisplay();
    Analyses.Listener analyses = file -> refreshSoon(display);
    IPropertyListener dirtOrInput = (source, property) -> refreshSoon(display);
    Analyses.addListener(analyses);
    editor.addPropertyListener(dirtOrInput);
    bar.addDisposeListener(
        event -> {
          Analyses.removeListener(analyses);
          editor.removePropertyListener(dirtOrInput);
        });
    refresh();
  }

  private void refreshSoon(Display display) {
    if (!display.isDisposed() && pending.compareAndSet(false, true)) {
      display.asyncExec(this::refresh);
    }
  }

  private void refresh() {
    pending.set(false);
    if (bar.isDisposed()) {
      return;
    }
    VerdictLine line =
        SpecFile.of(editor.getEditorInput())
            .map(file -> VerdictLine.of(Analyses.get(file), editor.isDirty()))
            .orElse(VerdictLine.READ_ONLY);
    if (line.equals(shown)) {
      return;
    }
    shown = line;
    icon.setImage(Icons.image(line.icon()));
    verdict.setText(line.verdict());
    detail.setText(LegacyActionTools.escapeMnemonics(line.detail()));
    links.setText(
        line.offers().stream()
            .map(offer -> "<a href=\"" + offer.action() + "\">" + offer.label() + "</a>")
            .collect(Collectors.joining("    ")));
    bar.getParent().layout(new Control[] {icon, verdict, detail, links});
  }

  private void follow(Action action) {
    SpecFile file = SpecFile.of(editor.getEditorInput()).orElse(null);
    if (file == null) {
      return;
    }
    switch (action) {
      case CHECK -> Checks.check(file);
      case SAVE_AND_CHECK -> {
        if (editor.getSite().getPage().saveEditor(editor, false)) {
          Checks.check(file);
        }
        editor.setFocus();
      }
      case SHOW_CAUSE -> {
        VerdictLine.cause(Analyses.get(file))
            .ifPresent(span -> editor.selectAndReveal(span.offset(), span.length()));
        editor.setFocus();
      }
      case REPAIRS -> showView(Ids.REPAIRS_VIEW);
      case COUNTERSTRATEGY -> showView(Ids.COUNTERSTRATEGY_VIEW);
      case LIMITS ->
          PreferencesUtil.createPreferenceDialogOn(bar.getShell(), Ids.PREFERENCE_PAGE, null, null)
              .open();
    }
  }

  private void showView(String id) {
    try {
      editor.getSite().getPage().showView(id);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
