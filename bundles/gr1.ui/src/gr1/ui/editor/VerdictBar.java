package gr1.ui.editor;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.findings.Step;
import gr1.service.findings.VerdictLine;
import gr1.ui.analysis.Refresher;
import gr1.ui.analysis.SpecFile;
import gr1.ui.icons.Icons;
import gr1.ui.repairs.Steps;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPropertyListener;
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
    links.addListener(SWT.Selection, event -> follow(Step.Kind.valueOf(event.text)));
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  /** Adds a bar to a parent with a grid layout. It follows the editor until it is disposed. */
  static void create(Composite parent, ITextEditor editor) {
    new VerdictBar(parent, editor).listen();
  }

  private void listen() {
    Refresher refresher = new Refresher(bar, this::refresh);
    IPropertyListener dirtyOrInput = (source, property) -> refresher.request();
    editor.addPropertyListener(dirtyOrInput);
    bar.addDisposeListener(event -> editor.removePropertyListener(dirtyOrInput));
    refresh();
  }

  private void refresh() {
    VerdictLine line =
        SpecFile.of(editor.getEditorInput())
            .map(file -> VerdictLine.of(SERVICE.analyses().get(file), editor.isDirty()))
            .orElse(VerdictLine.READ_ONLY);
    if (line.equals(shown)) {
      return;
    }
    shown = line;
    icon.setImage(Icons.image(line.icon()));
    verdict.setText(line.verdict());
    detail.setText(LegacyActionTools.escapeMnemonics(line.detail()));
    links.setText(
        line.steps().stream()
            .map(step -> "<a href=\"" + step.kind() + "\">" + step.label() + "</a>")
            .collect(Collectors.joining("    ")));
    bar.getParent().layout(new Control[] {icon, verdict, detail, links});
  }

  private void follow(Step.Kind step) {
    SpecFile.of(editor.getEditorInput())
        .ifPresent(file -> Steps.take(step, file, () -> Optional.of(editor)));
  }
}
