package gr1.ui.editor;

import gr1.lang.ide.Occurrence;
import gr1.lang.ide.Rename;
import gr1.lang.ide.SourceIndex;
import gr1.ui.analysis.SpecFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for a new name for the name at the caret. */
public final class RenameCommand extends EditCommand {
  @Override
  void run(SpecificationEditor editor, ITextViewer viewer) {
    SourceIndex index = editor.live().index().await().orElse(null);
    SpecFile file = SpecFile.of(editor.getEditorInput()).orElse(null);
    if (index == null || file == null) {
      editor.complain("The file is still being read.");
      return;
    }
    Occurrence name = index.occurrenceAt(selection(viewer).offset()).orElse(null);
    if (name == null) {
      editor.complain(Rename.NO_NAME);
      return;
    }
    RenameRefactoring refactoring = new RenameRefactoring(file, new Rename(index, name.symbol()));
    try {
      new RefactoringWizardOpenOperation(new Wizard(refactoring))
          .run(editor.getSite().getShell(), "Rename");
    } catch (InterruptedException e) {
      // The user cancelled.
    }
  }

  private static final class Wizard extends RefactoringWizard {
    private final RenameRefactoring refactoring;

    Wizard(RenameRefactoring refactoring) {
      super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
      this.refactoring = refactoring;
      setDefaultPageTitle(refactoring.getName());
    }

    @Override
    protected void addUserInputPages() {
      addPage(new NamePage(refactoring));
    }
  }

  private static final class NamePage extends UserInputWizardPage {
    private final RenameRefactoring refactoring;

    NamePage(RenameRefactoring refactoring) {
      super("name");
      this.refactoring = refactoring;
    }

    @Override
    public void createControl(Composite parent) {
      Composite row = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
      new Label(row, SWT.NONE).setText("New na&me:");
      Text name = new Text(row, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).hint(360, SWT.DEFAULT).applyTo(name);
      name.setText(refactoring.oldName());
      name.selectAll();
      name.addModifyListener(
          event -> setPageComplete(refactoring.setNewName(name.getText().strip())));
      if (refactoring.crossesFiles()) {
        Label note = new Label(row, SWT.NONE);
        note.setText(
            "If other files share the name by imports, all of them are changed and saved.");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(note);
      }
      setPageComplete(false);
      setControl(row);
    }
  }
}
