package gr1.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.osgi.framework.FrameworkUtil;

/** File, New, GR(1) Examples: a copy of the examples that the plug-in carries. */
public final class ExamplesWizard extends ProjectWizard {
  private static final String PROJECT = "gr1-examples";

  public ExamplesWizard() {
    super("GR(1) Examples", "Create a project of specifications to try repairs on.", PROJECT);
  }

  /** The workspace's copy, made if need be. A deleted example comes back; an edited one stays. */
  public static IProject workspaceCopy() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      Projects.create(project, null);
    }
    project.open(null);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    copyInto(project);
    return project;
  }

  @Override
  void fill(IProject project) throws CoreException {
    copyInto(project);
  }

  private static void copyInto(IProject project) throws CoreException {
    Enumeration<URL> entries =
        FrameworkUtil.getBundle(ExamplesWizard.class).findEntries("examples", "*", true);
    if (entries == null) {
      throw new CoreException(Status.error("This build of the plug-in holds no examples."));
    }
    for (URL entry : Collections.list(entries)) {
      IPath path = IPath.forPosix(entry.getPath()).removeFirstSegments(1).makeRelative();
      // The new project has its own description and settings.
      if (!path.hasTrailingSeparator() && !path.segment(0).startsWith(".")) {
        copy(entry, project.getFile(path));
      }
    }
  }

  private static void copy(URL entry, IFile target) throws CoreException {
    if (target.exists()) {
      return;
    }
    new ContainerGenerator(target.getParent().getFullPath()).generateContainer(null);
    try (InputStream contents = entry.openStream()) {
      target.create(contents, false, null);
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot read the example " + target.getName(), e));
    }
  }
}
