package gr1.ui.tests.support;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.EclipseHost;
import gr1.ui.analysis.SpecFile;
import gr1.ui.preferences.Preferences;
import gr1.ui.wizards.Projects;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A fresh GR(1) project for each test. Hold it in a field with {@code RegisterExtension}. */
public final class TestProject implements BeforeEachCallback, AfterEachCallback {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final IProject project =
      ResourcesPlugin.getWorkspace().getRoot().getProject("test" + COUNT.incrementAndGet());

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    Projects.create(project, null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    page().closeAllEditors(false);
    project.delete(true, true, null);
    Stream.of(
            Preferences.CHECK_ON_SAVE,
            Preferences.CHECK_SECONDS,
            Preferences.SEARCH_SECONDS,
            Preferences.MEMORY_MEGABYTES,
            Preferences.STRATEGY,
            Preferences.BIAS)
        .forEach(Preferences.store()::setToDefault);
  }

  public IProject project() {
    return project;
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Creates or replaces a file. */
  public IFile write(String name, String text) throws CoreException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public IFile write(String name, byte[] bytes) throws CoreException {
    IFile file = project.getFile(name);
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE, null);
    } else {
      file.create(new ByteArrayInputStream(bytes), true, null);
    }
    return file;
  }

  /** Creates a file and opens its default editor. */
  public ITextEditor open(String name, String text) throws CoreException {
    return open(write(name, text));
  }

  public static ITextEditor open(IFile file) throws CoreException {
    return IDE.openEditor(page(), file).getAdapter(ITextEditor.class);
  }

  public static ITextEditor openOutside(Path path) throws CoreException {
    return IDE.openEditorOnFileStore(page(), EFS.getStore(path.toUri()))
        .getAdapter(ITextEditor.class);
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public static FileAnalysis analysis(ITextEditor editor) {
    return SERVICE.analyses().get(SpecFile.of(editor.getEditorInput()).orElseThrow());
  }

  /** Waits until the editor's text has been checked with this outcome. */
  public static FileAnalysis await(ITextEditor editor, Status status) {
    return Wait.forValue(
        "the status " + status,
        () ->
            Optional.of(analysis(editor))
                .filter(now -> now.status() == status && now.isFor(document(editor).get())));
  }

  /** Waits until the searches for repairs and weakenings of the editor's text have ended. */
  public static FileAnalysis awaitRepairs(ITextEditor editor) {
    await(editor, Status.UNREALIZABLE);
    return Wait.forValue(
        "the end of the search",
        () ->
            Optional.of(analysis(editor))
                .filter(now -> !now.isSearching() && now.search().result() != null));
  }

  /** Waits until the build and every check, search and marker update have ended. */
  public static void awaitQuiet() {
    Wait.until(
        "all jobs to end",
        () -> {
          IJobManager jobs = Job.getJobManager();
          // The build would otherwise sleep for up to a second.
          jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
              && jobs.find(EclipseHost.FAMILY).length == 0;
        });
    Wait.forEvents();
  }

  /** Waits until there is a marker of this type, and returns all of them. */
  public static List<IMarker> awaitMarkers(IResource resource, String type) {
    return Wait.forValue(
        "a marker " + type, () -> Optional.of(markers(resource, type)).filter(m -> !m.isEmpty()));
  }

  /** Replaces the editor's text and saves it. */
  public static void save(ITextEditor editor, String text) {
    document(editor).set(text);
    editor.doSave(new NullProgressMonitor());
  }

  /** The markers of a type and its subtypes, in the order of the text. */
  public static List<IMarker> markers(IResource resource, String type) throws CoreException {
    return Stream.of(resource.findMarkers(type, true, IResource.DEPTH_INFINITE))
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
        .toList();
  }
}
