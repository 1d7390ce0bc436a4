package gr1.ui.markers;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.core.spec.Span;
import gr1.service.AnalysisStore;
import gr1.service.analysis.SpecDocument;
import gr1.service.findings.Finding;
import gr1.ui.analysis.EclipseHost;
import gr1.ui.analysis.SpecFile;
import gr1.ui.ids.Ids;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * The only writer of the plug-in's markers. It makes them match each file's analysis as it is at
 * that moment, so a late result can leave nothing behind.
 */
public final class MarkerJob extends Job implements AnalysisStore.Listener {
  /** Identifies a marker's finding by its place in the saved text, as the marker itself moves. */
  private static final String SAVED_OFFSET = "gr1.savedOffset";

  private final Set<SpecFile> pending = ConcurrentHashMap.newKeySet();
  private final OutsideAnnotations outside = new OutsideAnnotations();

  private record Key(String type, String message, int savedOffset) {}

  public MarkerJob() {
    super("Updating GR(1) markers");
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  @Override
  public void changed(SpecDocument file) {
    pending.add(SpecFile.of(file));
    // A running job that is scheduled runs once more.
    schedule();
  }

  /** Markers move with their file, though it may no longer be checked, or be a specification. */
  public void moved(IFile target) {
    IPath location = target.getLocation();
    if (location != null) {
      changed(new SpecFile(location.toPath(), target));
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == EclipseHost.FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (SpecFile file : List.copyOf(pending)) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      pending.remove(file);
      IFile resource = file.resource();
      if (resource == null) {
        outside.show(file, SERVICE.analyses().findings(file));
      } else if (resource.exists()) {
        update(file, resource);
      }
    }
    return Status.OK_STATUS;
  }

  private static void update(SpecFile file, IFile resource) {
    try {
      // Markers need no scheduling rule; with one, a build would hold them back.
      resource
          .getWorkspace()
          .run(m -> reconcile(file, resource), null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      int code = e.getStatus().getCode();
      boolean gone =
          code == IResourceStatus.RESOURCE_NOT_FOUND
              || code == IResourceStatus.PROJECT_NOT_OPEN
              || code == IResourceStatus.MARKER_NOT_FOUND;
      if (!gone) {
        ILog.of(MarkerJob.class).log(e.getStatus());
      }
    }
  }

  private static void reconcile(SpecFile file, IFile resource) throws CoreException {
    boolean outdated = SERVICE.analyses().get(file).outdated();
    Map<Finding, Span> places = SERVICE.analyses().findings(file);
    Map<Key, Finding> missing = new HashMap<>();
    places.keySet().forEach(f -> missing.put(new Key(type(f), f.message(), f.span().offset()), f));
    for (IMarker marker : resource.findMarkers(Ids.MARKER, true, IResource.DEPTH_ZERO)) {
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      Key key = new Key(marker.getType(), message, marker.getAttribute(SAVED_OFFSET, -1));
      Finding finding = missing.get(key);
      // While the text is edited, the editor moves the marker's annotation along.
      if (finding != null && (outdated || isAt(marker, finding.span()))) {
        missing.remove(key);
      } else {
        marker.delete();
      }
    }
    for (Finding finding : missing.values()) {
      Span span = places.getOrDefault(finding, finding.span());
      resource.createMarker(
          type(finding),
          Map.of(
              IMarker.MESSAGE,
              finding.message(),
              IMarker.SEVERITY,
              finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
              IMarker.LINE_NUMBER,
              span.line(),
              IMarker.CHAR_START,
              span.offset(),
              IMarker.CHAR_END,
              span.end(),
              SAVED_OFFSET,
              finding.span().offset()));
    }
  }

  /** The marker types of plugin.xml. */
  private static String type(Finding finding) {
    return switch (finding.kind()) {
      case PROBLEM -> Ids.PROBLEM_MARKER;
      case UNREALIZABLE -> "gr1.ui.unrealizable";
      case CORE -> "gr1.ui.core";
      case CONFLICT -> "gr1.ui.conflict";
      case VACUITY -> "gr1.ui.vacuity";
      case GAVE_UP -> "gr1.ui.gaveUp";
    };
  }

  private static boolean isAt(IMarker marker, Span span) {
    return marker.getAttribute(IMarker.CHAR_START, -1) == span.offset()
        && marker.getAttribute(IMarker.CHAR_END, -1) == span.end();
  }
}
