package gr1.ui.startup;

import gr1.ui.wizards.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.UIJob;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Brings a folder into the workspace, writing nothing into it, and opens a specification. */
public final class OpenFolderJob extends WorkspaceJob {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Path given;

  public OpenFolderJob(Path folder) {
    super("Opening " + folder);
    this.given = folder;
    setRule(workspace.getRoot());
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    Path folder;
    try {
      folder = given.toRealPath();
    } catch (IOException missing) {
      return Status.error("There is no folder " + given + ".");
    }
    if (!Files.isDirectory(folder)) {
      return Status.error(given + " is not a folder.");
    }
    Optional<IContainer> known = find(folder);
    IContainer container = known.isPresent() ? known.get() : add(folder);
    container.getProject().open(null);
    container.refreshLocal(IResource.DEPTH_INFINITE, monitor);
    Optional<IFile> first = Projects.firstSpecification(container);
    UIJob.create("Showing " + container.getName(), (ICoreRunnable) ui -> show(container, first))
        .schedule();
    return Status.OK_STATUS;
  }

  private Optional<IContainer> find(Path folder) {
    IPath location = IPath.fromPath(folder);
    Stream<IContainer> projects =
        Stream.<IContainer>of(workspace.getRoot().getProjects())
            .filter(project -> location.equals(project.getLocation()));
    Stream<IContainer> folders =
        Stream.of(workspace.getRoot().findContainersForLocationURI(folder.toUri()))
            .filter(container -> container instanceof IFolder && container.exists());
    return Stream.concat(projects, folders).findFirst();
  }

  private IContainer add(Path folder) throws CoreException {
    Path saved = folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
    if (Files.isRegularFile(saved)) {
      IProjectDescription description = workspace.loadProjectDescription(IPath.fromPath(saved));
      IProject project = Projects.unused(description.getName());
      description.setName(project.getName());
      project.create(description, null);
      return project;
    }
    // A project at the folder itself would leave .project and .settings there.
    Path last = folder.getFileName();
    boolean legal =
        last != null && workspace.validateName(last.toString(), IResource.PROJECT).isOK();
    String name = legal ? String.valueOf(last) : "specifications";
    IProject project = Projects.unused(name);
    Projects.create(project, null);
    IFolder link = project.getFolder(name);
    try {
      link.createLink(folder.toUri(), IResource.NONE, null);
    } catch (CoreException refused) {
      project.delete(true, null);
      throw refused;
    }
    return link;
  }

  /** With no specification to open, the folder is selected, so that a new file goes into it. */
  private static void show(IContainer folder, Optional<IFile> first) throws PartInitException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing()) {
      return;
    }
    workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
    IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
    if (first.isPresent()) {
      Projects.show(first.get(), window.getActivePage());
    } else {
      window.getActivePage().showView(IPageLayout.ID_PROJECT_EXPLORER);
      BasicNewResourceWizard.selectAndReveal(folder, window);
    }
  }
}
