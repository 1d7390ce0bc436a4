package gr1.ui.build;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.SpecFile;
import gr1.ui.preferences.Preferences;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/**
 * Hands a project's new and changed files to the checks, and waits for none of them. It keeps the
 * default rule: under a narrower one, changes made during a build are missing from the next delta.
 */
public final class Gr1Builder extends IncrementalProjectBuilder {
  @Override
  protected IProject @Nullable [] build(
      int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    if (isAutomatic() && !Preferences.checkOnSave()) {
      // The next build by hand must see what this one has skipped.
      rememberLastBuiltState();
      return null;
    }
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    List<SpecFile> files =
        delta == null ? SpecFiles.in(getProject()) : WorkspaceChanges.in(delta).written();
    files.stream().filter(SpecFiles::isOurs).forEach(SERVICE::ensureChecked);
    return null;
  }

  /** The kind does not tell: a project's first automatic build arrives as a full one. */
  private static boolean isAutomatic() {
    Job job = Job.getJobManager().currentJob();
    return job != null && job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    SpecFiles.in(getProject()).forEach(SERVICE::invalidate);
  }
}
