package gr1.ui.build;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.EclipseHost;
import gr1.ui.analysis.SpecFile;
import gr1.ui.preferences.Preferences;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Checks whatever is unchecked. No marker outlives the workbench, so each start needs this. */
final class ScanJob extends Job {
  ScanJob() {
    super("Looking for GR(1) specifications");
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      for (SpecFile file : SpecFiles.in(ResourcesPlugin.getWorkspace().getRoot())) {
        if (!monitor.isCanceled() && Preferences.checkOnSave() && SpecFiles.isOurs(file)) {
          SERVICE.warmUp();
          SERVICE.ensureChecked(file);
        }
      }
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == EclipseHost.FAMILY;
  }
}
