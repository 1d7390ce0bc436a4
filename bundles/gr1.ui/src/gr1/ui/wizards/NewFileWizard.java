package gr1.ui.wizards;

import gr1.ui.icons.Icons;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** File, New, GR(1) Specification. */
public final class NewFileWizard extends BasicNewResourceWizard {
  private static final class Page extends WizardNewFileCreationPage {
    Page(IStructuredSelection selection) {
      super("file", selection);
      setTitle("GR(1) Specification");
      setDescription("Create a small specification to start from.");
      setFileExtension("gr1");
    }

    @Override
    protected IFile createFileHandle(IPath path) {
      IFile picked = super.createFileHandle(path);
      return picked.getParent() instanceof IProject project
          ? Projects.contents(project).getFile(IPath.forPosix(picked.getName()))
          : picked;
    }

    @Override
    protected InputStream getInitialContents() {
      return Starter.named(IPath.forPosix(getFileName()).removeFileExtension().toString());
    }
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    super.init(workbench, selection);
    setWindowTitle("New GR(1) Specification");
    setDefaultPageImageDescriptor(Icons.descriptor("wizard"));
  }

  @Override
  public void addPages() {
    addPage(new Page(getSelection()));
  }

  @Override
  public boolean performFinish() {
    Page page = (Page) getStartingPage();
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    try {
      Projects.show(file, getWorkbench().getActiveWorkbenchWindow().getActivePage());
      return true;
    } catch (PartInitException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
