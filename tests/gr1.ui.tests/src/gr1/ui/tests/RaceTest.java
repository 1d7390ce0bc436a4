package gr1.ui.tests;

import static gr1.ui.analysis.EclipseHost.SERVICE;
import static gr1.ui.tests.support.TestProject.analysis;
import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitMarkers;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.document;
import static gr1.ui.tests.support.TestProject.markers;
import static gr1.ui.tests.support.TestProject.open;
import static gr1.ui.tests.support.TestProject.page;
import static gr1.ui.tests.support.TestProject.save;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.StopReason;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.EclipseHost;
import gr1.ui.analysis.SpecFile;
import gr1.ui.build.Activator;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each job is held at a gate while the user acts, so its result always comes too late. */
@ExtendWith(CleanLog.class)
class RaceTest {
  @RegisterExtension final TestProject project = new TestProject();

  enum During {
    CHECK,
    SEARCH;

    Gate gate() {
      return this == CHECK ? Gate.inCheck() : Gate.inSearch();
    }
  }

  @Test
  void savingTwentyTimesLeavesTheLastTextsResult() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.REALIZABLE);
    List<String> texts = List.of(Specs.ENDLESS, Specs.LAMP, "module", Specs.REALIZABLE);
    for (int save = 0; save < 20; save++) {
      save(editor, texts.get(save % texts.size()));
      Wait.forEvents();
    }
    await(editor, Status.REALIZABLE);
    awaitQuiet();
    assertEquals(Status.REALIZABLE, analysis(editor).status());
    assertEquals(List.of(), analysis(editor).search().repairs());
    assertEquals(List.of(), markers(project.project(), MarkerTypes.ANY));
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void savingIsNotBlockedAndOutdatesTheJob(During during) throws Exception {
    ITextEditor editor;
    try (Gate gate = during.gate()) {
      editor = project.open("a.gr1", Specs.LAMP);
      gate.await();
      save(editor, Specs.REALIZABLE);
      await(editor, Status.REALIZABLE);
    }
    awaitQuiet();
    assertEquals(Status.REALIZABLE, analysis(editor).status());
    assertEquals(FileAnalysis.Search.NONE, analysis(editor).search());
    assertEquals(List.of(), markers(project.project(), MarkerTypes.ANY));
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void editingKeepsTheMarksOnTheirGuaranteesAndOffersNoRepair(During during) throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor;
    try (Gate gate = during.gate()) {
      editor = project.open("a.gr1", Specs.LAMP);
      gate.await();
      document(editor).replace(0, 0, "// a line typed meanwhile\n");
    }
    awaitQuiet();
    assertTrue(analysis(editor).outdated());
    assertEquals(List.of(), view.formulas());
    view.awaitStatus("has changed");
    List<IMarker> core = markers(project.project(), MarkerTypes.CORE);
    Position last =
        ((AbstractMarkerAnnotationModel)
                editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput()))
            .getMarkerPosition(core.get(core.size() - 1));
    assertEquals("guarantee shines: GF lit;", document(editor).get(last.offset, last.length));

    page().closeEditor(editor, false);
    awaitQuiet();
    core = markers(project.project(), MarkerTypes.CORE);
    assertEquals(
        Specs.LAMP.indexOf("guarantee shines"),
        core.get(core.size() - 1).getAttribute(IMarker.CHAR_START, -1));
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void renamingMovesTheResults(During during) throws Exception {
    IFile renamed = project.project().getFile("b.gr1");
    ITextEditor editor;
    try (Gate gate = during.gate()) {
      IFile file = project.write("a.gr1", Specs.LAMP);
      editor = open(file);
      gate.await();
      file.move(renamed.getFullPath(), true, null);
    }
    Wait.until("the editor to follow", () -> editor.getEditorInput().getName().equals("b.gr1"));
    awaitRepairs(editor);
    awaitQuiet();
    assertEquals(List.of("b.gr1"), analysed());
    assertEquals(1, markers(renamed, MarkerTypes.UNREALIZABLE).size());
  }

  @Test
  void renamingToAnotherKindOfFileDropsTheMarkers() throws Exception {
    IFile file = project.write("a.gr1", Specs.LAMP);
    awaitMarkers(file, MarkerTypes.CORE);
    file.move(file.getFullPath().addFileExtension("txt"), true, null);
    awaitQuiet();
    assertEquals(List.of(), markers(project.project(), MarkerTypes.ANY));
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void deletingLeavesNothing(During during) throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    try (Gate gate = during.gate()) {
      IFile file = project.write("a.gr1", Specs.LAMP);
      open(file);
      gate.await();
      file.delete(true, null);
    }
    awaitQuiet();
    assertEquals(List.of(), analysed());
    assertEquals(List.of(), view.formulas());
    assertEquals(List.of(), markers(project.project(), MarkerTypes.ANY));
  }

  @Test
  void anEditorThatOutlivesItsFileIsCheckedWhenItSavesItAgain() throws Exception {
    IFile file = project.write("a.gr1", Specs.REALIZABLE);
    ITextEditor editor = open(file);
    document(editor).set(Specs.LAMP);
    file.delete(true, null);
    SERVICE.check(analysis(editor).file());
    awaitQuiet();
    assertEquals(List.of(), analysed());
    editor
        .getDocumentProvider()
        .saveDocument(null, editor.getEditorInput(), document(editor), true);
    await(editor, Status.UNREALIZABLE);
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void closingTheProjectLeavesNothingAndOpeningItChecksAgain(During during) throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    try (Gate gate = during.gate()) {
      project.open("a.gr1", Specs.LAMP);
      gate.await();
      project.project().close(null);
    }
    awaitQuiet();
    assertEquals(List.of(), analysed());
    assertEquals(List.of(), view.formulas());

    project.project().open(null);
    awaitQuiet();
    assertEquals(1, markers(project.project(), MarkerTypes.UNREALIZABLE).size());
  }

  @Test
  void severalFilesGetTheirOwnResultsWhileOthersHoldTheirLanes() throws Exception {
    try (Gate gate = Gate.inSearch()) {
      project.open("searching.gr1", Specs.LAMP);
      gate.await();
      IFile endless = project.write("endless.gr1", Specs.ENDLESS);
      Wait.until("the builder", () -> analysed().contains("endless.gr1"));
      List<ITextEditor> editors = new ArrayList<>();
      for (int n = 0; n < 4; n++) {
        editors.add(project.open(n + ".gr1", n % 2 == 0 ? Specs.REALIZABLE : Specs.LAMP));
      }
      for (int n = 0; n < 4; n++) {
        await(editors.get(n), n % 2 == 0 ? Status.REALIZABLE : Status.UNREALIZABLE);
      }
      assertEquals(
          Status.CHECKING, SERVICE.analyses().get(SpecFile.of(endless).orElseThrow()).status());
      endless.delete(true, null);
    }
    awaitQuiet();
    assertEquals(
        List.of("1.gr1", "3.gr1", "searching.gr1"),
        markers(project.project(), MarkerTypes.UNREALIZABLE).stream()
            .map(marker -> marker.getResource().getName())
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @EnumSource(During.class)
  void aCleanBuildChecksAnew(During during) throws Exception {
    ITextEditor editor;
    Loaded before;
    try (Gate gate = during.gate()) {
      editor = project.open("a.gr1", Specs.LAMP);
      gate.await();
      before = analysis(editor).loaded();
      project.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
      project.project().build(IncrementalProjectBuilder.FULL_BUILD, null);
    }
    assertNotSame(before, awaitRepairs(editor).loaded());
    awaitQuiet();
    assertEquals(1, markers(project.project(), MarkerTypes.UNREALIZABLE).size());
  }

  @Test
  void cancellingFromTheProgressViewSaysSoForRunningAndWaitingChecks() throws Exception {
    project.write("a.gr1", Specs.ENDLESS);
    project.write("b.gr1", Specs.ENDLESS);
    Wait.until(
        "one check to run and one to wait",
        () ->
            analysed().size() == 2
                && SERVICE.analyses().all().stream().anyMatch(each -> each.loaded() != null));
    Stream.of(Job.getJobManager().find(EclipseHost.FAMILY))
        .filter(job -> !job.isSystem())
        .forEach(Job::cancel);
    awaitQuiet();
    assertEquals(
        List.of(StopReason.CANCELLED.clause(), StopReason.CANCELLED.clause()),
        SERVICE.analyses().all().stream().map(FileAnalysis::reason).toList());
    assertEquals(2, markers(project.project(), MarkerTypes.GAVE_UP).size());
  }

  @Test
  void shuttingDownEndsAllJobsAndRestartingChecksWhatChangedMeanwhile() throws Exception {
    IFile file = project.write("a.gr1", Specs.REQUEST_GRANT);
    ITextEditor editor = open(file);
    IFile endless = project.write("endless.gr1", Specs.ENDLESS);
    await(editor, Status.UNREALIZABLE);
    SERVICE.searchLonger(analysis(editor).file());
    Wait.until("the search to get going", () -> analysis(editor).search().result() != null);
    assertTrue(analysis(editor).search().running());

    new Activator().stop(null);
    try {
      project.project().build(IncrementalProjectBuilder.FULL_BUILD, null);
      assertEquals(0, Job.getJobManager().find(EclipseHost.FAMILY).length);
      assertEquals(List.of(), SERVICE.analyses().all());
      page().closeAllEditors(false);
      endless.delete(true, null);
      project.write("a.gr1", Specs.REALIZABLE);
    } finally {
      new Activator().start(null);
    }
    awaitQuiet();
    assertEquals(
        Status.REALIZABLE, SERVICE.analyses().get(SpecFile.of(file).orElseThrow()).status());
    assertEquals(List.of(), markers(file, MarkerTypes.ANY));
  }

  @Test
  void noMarkerIsStoredForTheNextStart() throws Exception {
    IFile file = project.write("a.gr1", Specs.LAMP);
    awaitQuiet();
    assertFalse(markers(file, MarkerTypes.ANY).isEmpty());
    // A project that is closed and opened restores its markers as a restart does.
    new Activator().stop(null);
    try {
      project.project().close(null);
      Preferences.store().setValue(Preferences.CHECK_ON_SAVE, false);
      project.project().open(null);
      assertEquals(List.of(), markers(file, MarkerTypes.ANY));
    } finally {
      new Activator().start(null);
    }
  }

  private static List<String> analysed() {
    return SERVICE.analyses().all().stream().map(each -> each.file().name()).sorted().toList();
  }
}
