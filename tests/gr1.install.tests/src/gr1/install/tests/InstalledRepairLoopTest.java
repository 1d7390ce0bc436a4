package gr1.install.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/**
 * The repair loop in a bare platform, after an installation from the update site. This bundle
 * requires none of ours, so that installing it cannot make up for anything that the site lacks.
 */
class InstalledRepairLoopTest {
  @Test
  void aQuickFixRepairsRequestGrant() throws Exception {
    List<IStatus> log = new CopyOnWriteArrayList<>();
    Platform.addLogListener((status, plugin) -> log.add(status));
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchPage page =
        workbench.showPerspective("gr1.ui.perspective", workbench.getWorkbenchWindows()[0]);
    IFile file = requestGrant();
    IEditorPart editor = IDE.openEditor(page, file);

    await("the verdict", () -> !markers(file, "gr1.ui.unrealizable").isEmpty());
    await("a repair", () -> !repairs(file).isEmpty());
    await("the search and the graph", () -> Job.getJobManager().isIdle());
    repairs(file).get(0).run(markers(file, "gr1.ui.unrealizable").get(0));
    await("the proven edit", editor::isDirty);
    editor.doSave(null);
    await("the markers to go", () -> markers(file, IMarker.PROBLEM).isEmpty());
    await("the second check", () -> Job.getJobManager().isIdle());

    assertFalse(editor.isDirty());
    assertEquals(List.of(), markers(file, IMarker.PROBLEM));
    assertEquals(List.of(), log.stream().filter(each -> each.matches(IStatus.ERROR)).toList());
  }

  private static IFile requestGrant() throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("installed");
    project.create(null);
    project.open(null);
    Path example = Path.of(System.getProperty("gr1.root"), "examples", "request-grant.gr1");
    IFile file = project.getFile("request-grant.gr1");
    file.create(Files.readAllBytes(example), IResource.FORCE, null);
    return file;
  }

  private static List<IMarker> markers(IFile file, String type) throws CoreException {
    return List.of(file.findMarkers(type, true, IResource.DEPTH_ZERO));
  }

  private static List<IMarkerResolution> repairs(IFile file) throws CoreException {
    return markers(file, "gr1.ui.unrealizable").stream()
        .flatMap(marker -> Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker)))
        .filter(resolution -> resolution.getLabel().startsWith("Assume "))
        .toList();
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    Display display = Display.getCurrent();
    Instant deadline = Instant.now().plus(Duration.ofSeconds(90));
    while (!condition.call()) {
      assertTrue(Instant.now().isBefore(deadline), "Timed out waiting for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }
}
