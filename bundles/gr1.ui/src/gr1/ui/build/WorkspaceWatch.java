package gr1.ui.build;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.SpecFile;
import gr1.ui.markers.MarkerJob;
import gr1.ui.preferences.Preferences;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/**
 * Hears of a save at once; the automatic build follows up to a second later, and then finds the
 * check under way. It also stands in for the builder in projects without the nature.
 */
final class WorkspaceWatch implements IResourceChangeListener {
  private final MarkerJob markers;

  WorkspaceWatch(MarkerJob markers) {
    this.markers = markers;
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      WorkspaceChanges changes = WorkspaceChanges.in(event.getDelta());
      Set<Path> paths = new HashSet<>(changes.paths());
      if (!changes.removed().isEmpty()) {
        // A file of a deleted project has no location any more, so take the one on record.
        SERVICE
            .forget(file -> changes.removed().contains(SpecFile.of(file).resource()))
            .forEach(file -> paths.add(file.path()));
      }
      if (!paths.isEmpty()) {
        SERVICE.importsChanged(paths);
      }
      changes.written().forEach(WorkspaceWatch::written);
      // The builder is not called for a project that opens as it was closed.
      if (Stream.of(event.getDelta().getAffectedChildren())
          .anyMatch(project -> (project.getFlags() & IResourceDelta.OPEN) != 0)) {
        new ScanJob().schedule();
      }
      changes.movedTo().forEach(markers::moved);
    } catch (CoreException e) {
      ILog.of(WorkspaceWatch.class).log(e.getStatus());
    }
  }

  private static void written(SpecFile file) {
    IFile resource = file.resource();
    boolean built = resource != null && Gr1Nature.isOn(resource.getProject());
    if (SERVICE.isKnown(file) || SERVICE.analyses().isOpen(file)) {
      SERVICE.changed(file);
    } else if (!built && Preferences.checkOnSave() && SpecFiles.isOurs(file)) {
      SERVICE.check(file);
    }
  }
}
