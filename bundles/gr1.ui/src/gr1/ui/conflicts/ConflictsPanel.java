package gr1.ui.conflicts;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.core.spec.Span;
import gr1.service.analysis.FileAnalysis;
import gr1.service.findings.DiagnosisOutline;
import gr1.service.findings.Step;
import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.repairs.Steps;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

/** The widgets of the Conflicts view: a line of status above the findings. */
final class ConflictsPanel {
  private final IViewPart view;
  private final Link status;
  private final FindingsTree tree;
  private final ActiveAnalysis active;
  private DiagnosisOutline outline = DiagnosisOutline.NO_FILE;

  ConflictsPanel(Composite parent, IViewPart view) {
    this.view = view;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    status = new Link(head, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    status.addListener(SWT.Selection, event -> takeStep());
    tree = new FindingsTree(parent, this::reveal);
    IWorkbenchPage page = view.getSite().getPage();
    active = ActiveAnalysis.follow(page, parent, this::show);
    IPartListener2 shown =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            diagnose(active.current());
          }
        };
    page.addPartListener(shown);
    parent.addDisposeListener(event -> page.removePartListener(shown));
  }

  void setFocus() {
    if (!tree.setFocus()) {
      status.getParent().setFocus();
    }
  }

  private void diagnose(Optional<FileAnalysis> analysis) {
    if (view.getSite().getPage().isPartVisible(view)) {
      analysis.map(FileAnalysis::file).ifPresent(SERVICE::ensureDiagnosed);
    }
  }

  private void show(Optional<FileAnalysis> analysis) {
    diagnose(analysis);
    outline = analysis.map(DiagnosisOutline::of).orElse(DiagnosisOutline.NO_FILE);
    Step step = outline.status().step();
    String words =
        LegacyActionTools.escapeMnemonics(outline.status().sentence()).replace("<", "\\<");
    status.setText(step == null ? words : words + "  <a>" + step.label() + "</a>");
    status.requestLayout();
    tree.show(outline.rows());
  }

  private void takeStep() {
    Step step = outline.status().step();
    if (step != null) {
      active
          .current()
          .ifPresent(analysis -> Steps.take(step.kind(), analysis.file(), this::editor));
    }
  }

  private Optional<ITextEditor> editor() {
    return active.editor().map(part -> Adapters.adapt(part, ITextEditor.class));
  }

  private void reveal(Span span, boolean activate) {
    editor()
        .ifPresent(
            editor -> {
              editor.selectAndReveal(span.offset(), span.length());
              if (activate) {
                view.getSite().getPage().activate(editor);
              }
            });
  }
}
