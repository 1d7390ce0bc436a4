package gr1.ui.build;

import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.check.Checks;
import gr1.ui.markers.MarkerJob;
import gr1.ui.preferences.Preferences;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;

/** Connects the checks to the workspace, the editors and the preferences while the plug-in runs. */
public final class Checking {
  private static final MarkerJob MARKERS = new MarkerJob();
  private static final WorkspaceWatch WORKSPACE = new WorkspaceWatch(MARKERS);
  private static final EditorWatch EDITORS = new EditorWatch();
  private static final IPropertyChangeListener SETTINGS = Checking::preferenceChanged;

  private Checking() {}

  public static void start() {
    Checks.start();
    Analyses.addListener(MARKERS);
    Preferences.store().addPropertyChangeListener(SETTINGS);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(WORKSPACE, IResourceChangeEvent.POST_CHANGE);
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    buffers.addFileBufferListener(EDITORS);
    Stream.of(buffers.getFileBuffers(), buffers.getFileStoreFileBuffers())
        .flatMap(Stream::of)
        .forEach(EDITORS::bufferCreated);
    new ScanJob().schedule();
  }

  /** Returns when all jobs have ended, which the platform demands of a bundle that stops. */
  public static void stop() throws InterruptedException {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(EDITORS);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(WORKSPACE);
    Preferences.store().removePropertyChangeListener(SETTINGS);
    Analyses.removeListener(MARKERS);
    EDITORS.releaseAll();
    Checks.stop();
    Job.getJobManager().cancel(Checks.FAMILY);
    Job.getJobManager().join(Checks.FAMILY, null);
  }

  private static void preferenceChanged(PropertyChangeEvent event) {
    switch (event.getProperty()) {
      case Preferences.CHECK_ON_SAVE -> {
        if (Preferences.checkOnSave()) {
          EDITORS.checkAll();
          new ScanJob().schedule();
        } else {
          withStatus(Analysis.Status.CHECKING).forEach(Checks::invalidate);
        }
      }
      case Preferences.CHECK_SECONDS, Preferences.MEMORY_MEGABYTES ->
          withStatus(Analysis.Status.GAVE_UP).forEach(Checks::changed);
      default -> {}
    }
  }

  private static Stream<SpecFile> withStatus(Analysis.Status status) {
    return Analyses.all().stream().filter(each -> each.status() == status).map(Analysis::file);
  }
}
