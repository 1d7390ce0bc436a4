package gr1.ui.wizards;

import gr1.ui.icons.Icons;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;

/** Asks for a name and a place, makes a GR(1) project there, fills it and opens a file in it. */
abstract class ProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private @Nullable IConfigurationElement registration;

  ProjectWizard(String title, String description, String suggestedName) {
    setWindowTitle("New " + title);
    setDefaultPageImageDescriptor(Icons.descriptor("wizard"));
    page.setTitle(title);
    page.setDescription(description);
    page.setInitialProjectName(Projects.unused(suggestedName).getName());
  }

  /** Adds files, and replaces none that the chosen folder already holds. */
  abstract void fill(IProject project) throws CoreException;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // A new project does not depend on the selection.
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    registration = element;
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  Projects.create(project, location);
                  fill(project);
                }
              });
      BasicNewProjectResourceWizard.updatePerspective(registration);
      Optional<IFile> first = Projects.firstSpecification(project);
      if (first.isPresent()) {
        Projects.show(
            first.get(), PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage());
      }
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage(e.getTargetException().getMessage());
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
