package gr1.ui.tests;

import static gr1.ui.analysis.EclipseHost.SERVICE;
import static gr1.ui.tests.support.TestProject.analysis;
import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitMarkers;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.markers;
import static gr1.ui.tests.support.TestProject.open;
import static gr1.ui.tests.support.TestProject.openOutside;
import static gr1.ui.tests.support.TestProject.page;
import static gr1.ui.tests.support.TestProject.save;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.StopReason;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.SpecFile;
import gr1.ui.ids.Ids;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanLog.class)
class CheckingTest {
  private static final String IMPORTER =
      """
      import "lib.gr1"
      module Importer
      env boolean a;
      sys boolean b;
      guarantee G (b <-> ok(a));
      guarantee GF b;
      """;

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void theNatureBringsTheBuilderAndTakesItAway() throws Exception {
    assertEquals(List.of(Ids.BUILDER), builders());
    removeNature();
    assertEquals(List.of(), builders());
  }

  @Test
  void aProjectWithoutTheNatureIsCheckedToo() throws Exception {
    removeNature();
    IFile ours = project.write("a.gr1", Specs.LAMP);
    IFile spectra = project.write("b.spectra", Specs.LAMP);
    awaitMarkers(ours, MarkerTypes.UNREALIZABLE);
    awaitQuiet();
    assertEquals(List.of(), markers(spectra, MarkerTypes.ANY));
    open(spectra);
    awaitMarkers(spectra, MarkerTypes.UNREALIZABLE);
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedMarkedAndRepaired(@TempDir Path folder) throws Exception {
    Path path = Files.writeString(folder.resolve("café menu.gr1"), Specs.LAMP);
    ITextEditor editor = openOutside(path);
    int core = awaitRepairs(editor).check().core().size();
    awaitQuiet();
    assertEquals(1 + core, problemAnnotations(editor));

    QuickFixes.applyFirst(editor, "shines");
    editor.doSave(new NullProgressMonitor());
    await(editor, Status.REALIZABLE);
    awaitQuiet();
    assertEquals(0, problemAnnotations(editor));

    page().closeEditor(editor, false);
    assertTrue(
        SERVICE.analyses().all().stream().noneMatch(each -> each.file().path().equals(path)));
  }

  @Test
  void aSaveIsCheckedOnceThoughTheBuilderFollows() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitQuiet();
    save(editor, Specs.REALIZABLE);
    Loaded first = await(editor, Status.REALIZABLE).loaded();
    awaitQuiet();
    assertSame(first, analysis(editor).loaded());
  }

  @Test
  void theMarkerComesBeforeTheCore() throws Exception {
    IFile file;
    try (Gate gate = Gate.at(now -> now.status() == Status.UNREALIZABLE)) {
      file = project.write("a.gr1", Specs.LAMP);
      gate.await();
      awaitMarkers(file, MarkerTypes.UNREALIZABLE);
      assertEquals(List.of(), markers(file, MarkerTypes.CORE));
    }
    awaitMarkers(file, MarkerTypes.CORE);
  }

  @Test
  void anErrorIsMarkedAtItsPlace() throws Exception {
    String text = Specs.REALIZABLE.replace("<-> call", "<-> cal");
    IFile file = project.write("a.gr1", text);
    IMarker error =
        awaitMarkers(file, MarkerTypes.PROBLEM).stream()
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .findFirst()
            .orElseThrow();
    assertEquals(text.indexOf("cal)"), error.getAttribute(IMarker.CHAR_START, -1));
    assertEquals(Status.ERRORS, SERVICE.analyses().get(SpecFile.of(file).orElseThrow()).status());
  }

  @Test
  void savingCreatingOrDeletingAnImportRechecksItsImporters() throws Exception {
    ITextEditor editor = project.open("a.gr1", IMPORTER);
    await(editor, Status.ERRORS);
    project.write("lib.gr1", "module Lib\npredicate ok(boolean p): p;\n");
    await(editor, Status.UNREALIZABLE);
    IFile library = project.write("lib.gr1", "module Lib\npredicate ok(boolean p): p | !p;\n");
    await(editor, Status.REALIZABLE);
    library.delete(true, null);
    await(editor, Status.ERRORS);
  }

  @Test
  void theAssumptionAtFaultForVacuityIsMarked() throws Exception {
    IFile file = project.write("a.gr1", Specs.REQUEST_GRANT + "assumption G !gr;\n");
    List<IMarker> markers = awaitMarkers(file, MarkerTypes.VACUITY);
    assertEquals(List.of(14), lines(markers));
    assertEquals(IMarker.SEVERITY_WARNING, markers.get(0).getAttribute(IMarker.SEVERITY, -1));
  }

  @Test
  void theConflictIsMarkedWhenNoAssumptionCanHelp() throws Exception {
    IFile file =
        project.write(
            "a.gr1",
            """
            module Hopeless
            env boolean a;
            sys boolean b;
            sys boolean c;
            guarantee G (c <-> a);
            guarantee off: G !b;
            guarantee on: GF b;
            """);
    ITextEditor editor = open(file);
    awaitRepairs(editor);
    awaitQuiet();
    assertEquals(List.of(6, 7), lines(markers(file, MarkerTypes.CONFLICT)));
    assertEquals(List.of(), markers(file, MarkerTypes.CORE));
    List<String> labels = QuickFixes.labels(editor, "off");
    assertTrue(labels.get(0).startsWith("Weaken"), labels.toString());
    assertTrue(labels.get(labels.size() - 1).startsWith("No assumption can help"));
    new RepairsViewDriver().awaitStatus("No assumption can repair a.gr1");
  }

  @Test
  void theMemoryLimitGivesUpAndSaysWhy() throws Exception {
    Preferences.store().setValue(Preferences.MEMORY_MEGABYTES, 1);
    ITextEditor editor =
        project.open(
            "a.gr1",
            """
            module Product
            env Int(0..65535) a;
            env Int(0..65535) b;
            sys Int(0..2000000000) c;
            guarantee G (c = a * b);
            """);
    assertEquals(StopReason.MEMORY.clause(), await(editor, Status.GAVE_UP).reason());
  }

  @Test
  void withCheckOnSaveOffASaveOnlyClearsAndTheCommandChecks() throws Exception {
    IFile file = project.write("a.gr1", Specs.LAMP);
    ITextEditor editor = open(file);
    awaitQuiet();
    Preferences.store().setValue(Preferences.CHECK_ON_SAVE, false);
    save(editor, Specs.LAMP + "\n");
    awaitQuiet();
    assertEquals(Status.UNCHECKED, analysis(editor).status());
    assertEquals(List.of(), markers(file, MarkerTypes.ANY));

    editor.getSite().getService(IHandlerService.class).executeCommand("gr1.ui.check", null);
    awaitMarkers(file, MarkerTypes.UNREALIZABLE);
  }

  @Test
  void turningCheckOnSaveOffStopsTheChecksAndOnStartsThem() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.ENDLESS);
    await(editor, Status.CHECKING);
    Preferences.store().setValue(Preferences.CHECK_ON_SAVE, false);
    awaitQuiet();
    assertEquals(Status.UNCHECKED, analysis(editor).status());
    save(editor, Specs.LAMP);
    Preferences.store().setValue(Preferences.CHECK_ON_SAVE, true);
    await(editor, Status.UNREALIZABLE);
  }

  @Test
  void aBuildByHandChecksWhatTheAutomaticOnesSkipped() throws Exception {
    awaitQuiet();
    Preferences.store().setValue(Preferences.CHECK_ON_SAVE, false);
    IFile file = project.write("a.gr1", Specs.LAMP);
    awaitQuiet();
    assertEquals(List.of(), markers(file, MarkerTypes.ANY));
    project.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    awaitMarkers(file, MarkerTypes.UNREALIZABLE);
  }

  @Test
  void theCommandAddsTheNature() throws Exception {
    removeNature();
    ITextEditor editor = project.open("a.gr1", Specs.REALIZABLE);
    editor.getSite().getService(IHandlerService.class).executeCommand("gr1.ui.addNature", null);
    Wait.until("the builder", () -> builders().equals(List.of(Ids.BUILDER)));
  }

  @Test
  void aNewLimitChecksAgainWhatGaveUp() throws Exception {
    Preferences.store().setValue(Preferences.CHECK_SECONDS, 1);
    ITextEditor editor = project.open("a.gr1", Specs.ENDLESS);
    await(editor, Status.GAVE_UP);
    Preferences.store().setValue(Preferences.CHECK_SECONDS, 600);
    await(editor, Status.CHECKING);
  }

  private static List<Integer> lines(List<IMarker> markers) {
    return markers.stream().map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, -1)).toList();
  }

  private static int problemAnnotations(ITextEditor editor) {
    List<Annotation> all = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(all::add);
    all.removeIf(each -> !each.getType().matches(".*\\.(error|warning)"));
    return all.size();
  }

  private List<String> builders() throws CoreException {
    return Stream.of(project.project().getDescription().getBuildSpec())
        .map(ICommand::getBuilderName)
        .toList();
  }

  private void removeNature() throws CoreException {
    IProjectDescription description = project.project().getDescription();
    description.setNatureIds(new String[0]);
    project.project().setDescription(description, null);
  }
}
