package gr1.ui.wizards;

import gr1.ui.analysis.SpecFile;
import gr1.ui.build.Gr1Nature;
import gr1.ui.build.SpecFiles;
import java.net.URI;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** Makes a GR(1) project and shows it. */
public final class Projects {
  private static final String FIRST_EXAMPLE = "request-grant.gr1";

  private Projects() {}

  /** A project that does not exist yet, with this name or, if it is taken, a number after it. */
  public static IProject unused(String name) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    for (int n = 2; isTaken(project); n++) {
      project = project.getWorkspace().getRoot().getProject(name + "-" + n);
    }
    return project;
  }

  private static boolean isTaken(IProject project) {
    return project.exists()
        || project.getParent().getLocation().append(project.getName()).toFile().exists();
  }

  /** Creates and opens the project, in the workspace's folder unless a location is given. */
  public static void create(IProject project, @Nullable URI location) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    Gr1Nature.addTo(project);
  }

  /** The specification to start with: request-grant, or else the first of the topmost. */
  public static Optional<IFile> firstSpecification(IContainer folder) throws CoreException {
    return SpecFiles.in(folder).stream()
        .map(SpecFile::resource)
        .flatMap(Stream::ofNullable)
        .min(
            Comparator.comparing((IFile file) -> !file.getName().equals(FIRST_EXAMPLE))
                .thenComparingInt(file -> file.getFullPath().segmentCount())
                .thenComparing(file -> file.getFullPath().toString()));
  }

  /**
   * Where a project's files belong. One that the launcher made for a folder only holds a link to
   * it, of the same name.
   */
  static IContainer contents(IProject project) {
    // A second folder of one name gets a project with a number after it.
    return Stream.of(project.getName(), project.getName().replaceFirst("-[0-9]+$", ""))
        .map(project::getFolder)
        .filter(IFolder::isLinked)
        .<IContainer>map(folder -> folder)
        .findFirst()
        .orElse(project);
  }

  /** Opens a file, and selects it in the explorer. */
  public static void show(IFile file, IWorkbenchPage page) throws PartInitException {
    BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
    IDE.openEditor(page, file);
  }
}
