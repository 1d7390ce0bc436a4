package gr1.ui.build;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.EclipseHost;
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
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Connects the service to the workspace, the editors and the preferences while the plug-in runs.
 */
public final class Activator implements BundleActivator {
  private static final MarkerJob MARKERS = new MarkerJob();
  private static final WorkspaceWatch WORKSPACE = new WorkspaceWatch(MARKERS);
  private static final EditorWatch EDITORS = new EditorWatch();
  private static final IPropertyChangeListener SETTINGS = Activator::preferenceChanged;

  @Override
  public void start(BundleContext context) {
    SERVICE.start();
    SERVICE.analyses().addListener(MARKERS);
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
  @Override
  public void stop(BundleContext context) throws InterruptedException {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(EDITORS);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(WORKSPACE);
    Preferences.store().removePropertyChangeListener(SETTINGS);
    SERVICE.analyses().removeListener(MARKERS);
    EDITORS.releaseAll();
    SERVICE.stop();
    Job.getJobManager().cancel(EclipseHost.FAMILY);
    Job.getJobManager().join(EclipseHost.FAMILY, null);
  }

  private static void preferenceChanged(PropertyChangeEvent event) {
    switch (event.getProperty()) {
      case Preferences.CHECK_ON_SAVE -> {
        SERVICE.checkOnSaveChanged();
        new ScanJob().schedule();
      }
      case Preferences.CHECK_SECONDS, Preferences.MEMORY_MEGABYTES -> SERVICE.limitsChanged();
      default -> {}
    }
  }
}
