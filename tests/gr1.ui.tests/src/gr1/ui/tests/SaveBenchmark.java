package gr1.ui.tests;

import static gr1.ui.analysis.EclipseHost.SERVICE;
import static gr1.ui.tests.support.TestProject.analysis;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.document;
import static gr1.ui.tests.support.TestProject.markers;
import static gr1.ui.tests.support.TestProject.open;
import static gr1.ui.tests.support.TestProject.page;
import static gr1.ui.tests.support.TestProject.save;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import gr1.lang.source.SourceFile;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.EclipseHost;
import gr1.ui.analysis.SpecFile;
import gr1.ui.ids.Ids;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Measures saves in a real workbench. It is no part of the test run. The system property {@code
 * gr1.folder} names the specifications.
 */
@ExtendWith(CleanLog.class)
class SaveBenchmark {
  private static final int LIMIT_SECONDS = 5;
  private static final int SAVES = 500;

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void saveToMarker() throws Exception {
    String folder = System.getProperty("gr1.folder");
    assertNotNull(folder, "Set the system property gr1.folder");
    Preferences.store().setValue(Preferences.CHECK_SECONDS, LIMIT_SECONDS);
    List<IFile> files = copyOfSpecifications(Path.of(folder));
    List<Double> all = new ArrayList<>();
    List<Double> unrealizable = new ArrayList<>();
    for (IFile file : files) {
      ITextEditor editor = open(file);
      settle(editor);
      double millis = timeOneSave(editor);
      Status status = analysis(editor).status();
      print("%9.1f ms  %-12s %s", millis, status, file.getName());
      if (status != Status.ERRORS) {
        all.add(millis);
      }
      if (status == Status.UNREALIZABLE) {
        unrealizable.add(millis);
      }
      page().closeEditor(editor, false);
    }
    summarize("Save to verdict, all files without errors", all);
    summarize("Save to marker, unrealizable files", unrealizable);
  }

  @Test
  void saveToMarkerBesideASearch() throws Exception {
    ITextEditor searched = project.open("searched.gr1", Specs.REQUEST_GRANT);
    ITextEditor editor = project.open("lamp.gr1", Specs.LAMP);
    awaitQuiet();
    List<Double> alone = new ArrayList<>();
    List<Double> beside = new ArrayList<>();
    for (int n = 0; n < 30; n++) {
      alone.add(timeOneSave(editor));
      awaitQuiet();
      SERVICE.searchLonger(analysis(searched).file());
      Wait.until("the search to be under way", () -> isUnderWay("searched.gr1"));
      double millis = timeOneSave(editor);
      if (analysis(searched).search().running()) {
        beside.add(millis);
      }
      SERVICE.stopSearch(analysis(searched).file());
      awaitQuiet();
    }
    summarize("Save to marker, small file, alone", alone);
    summarize("Save to marker, small file, beside a search on all cores", beside);
  }

  private static boolean isUnderWay(String name) {
    return Stream.of(Job.getJobManager().find(EclipseHost.FAMILY))
        .anyMatch(job -> job.getName().endsWith(name) && job.getState() == Job.RUNNING);
  }

  @Test
  void heapOverManySaves() throws Exception {
    page().showView(Ids.REPAIRS_VIEW);
    page().showView(Ids.COUNTERSTRATEGY_VIEW);
    ITextEditor editor = project.open("request-grant.gr1", Specs.REQUEST_GRANT);
    for (int n = 1; n <= SAVES; n++) {
      save(editor, Specs.REQUEST_GRANT + "// " + n + "\n");
      Wait.until(
          "a repair",
          () -> !analysis(editor).outdated() && !analysis(editor).search().repairs().isEmpty());
      if (n % (SAVES / 5) == 0) {
        awaitQuiet();
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        print(
            "After %d saves: %.1f MB of heap, %d threads",
            n,
            memory.getHeapMemoryUsage().getUsed() / (double) (1 << 20),
            ManagementFactory.getThreadMXBean().getThreadCount());
      }
    }
  }

  /** From the start of the save until the verdict is published and its marker, if any, exists. */
  private static double timeOneSave(ITextEditor editor) throws Exception {
    IDocument document = document(editor);
    document.replace(document.getLength(), 0, "\n// edited\n");
    String text = document.get();
    Wait.forEvents();
    IFile file = SpecFile.of(analysis(editor).file()).resource();
    long start = System.nanoTime();
    editor.doSave(new NullProgressMonitor());
    Wait.until(
        "the verdict",
        () -> {
          FileAnalysis now = analysis(editor);
          return now.isFor(text)
              && now.status() != Status.CHECKING
              && markers(file, MarkerTypes.UNREALIZABLE).isEmpty()
                  != (now.status() == Status.UNREALIZABLE);
        });
    return (System.nanoTime() - start) / 1e6;
  }

  /** Lets the check on opening end, as it would before a user saves, and cuts its search short. */
  private static void settle(ITextEditor editor) {
    Wait.until(
        "the first check",
        () -> {
          SERVICE.stopSearch(analysis(editor).file());
          return Job.getJobManager().find(EclipseHost.FAMILY).length == 0;
        });
    awaitQuiet();
  }

  /** The copy is marked as derived, so that only the file in the editor is checked. */
  private List<IFile> copyOfSpecifications(Path source) throws CoreException {
    IFolder copy = project.project().getFolder("specifications");
    copy.create(IResource.DERIVED, true, null);
    EFS.getStore(source.toUri()).copy(EFS.getStore(copy.getLocationURI()), EFS.OVERWRITE, null);
    copy.refreshLocal(IResource.DEPTH_INFINITE, null);
    List<IFile> files = new ArrayList<>();
    copy.accept(
        resource -> {
          if (resource instanceof IFile file && SourceFile.isSpecification(file.getName())) {
            files.add(file);
          }
          ResourceAttributes attributes = resource.getResourceAttributes();
          attributes.setReadOnly(false);
          resource.setResourceAttributes(attributes);
          return true;
        });
    files.sort(Comparator.comparing(file -> file.getFullPath().toString()));
    return files;
  }

  private static void summarize(String title, List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    if (!sorted.isEmpty()) {
      print(
          "%s (%d): median %.0f ms, third quartile %.0f ms",
          title, sorted.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 3 / 4));
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
