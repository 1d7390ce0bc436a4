package gr1.ui.tests;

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
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.Repair;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.ids.Ids;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class RepairLoopTest {
  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void openSaveMarkerQuickFixSaveAndTheMarkerIsGone() throws Exception {
    PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
    Control graph = Widgets.of(page().showView(Ids.COUNTERSTRATEGY_VIEW));
    RepairsViewDriver view = new RepairsViewDriver();
    IFile file = project.write("loop.gr1", Specs.REALIZABLE);
    ITextEditor editor = open(file);
    await(editor, Status.REALIZABLE);

    save(editor, Specs.REQUEST_GRANT);
    List<Repair> repairs = awaitRepairs(editor).search().repairs();
    awaitQuiet();
    IMarker verdict = markers(file, MarkerTypes.UNREALIZABLE).get(0);
    assertEquals(IMarker.SEVERITY_ERROR, verdict.getAttribute(IMarker.SEVERITY, -1));
    assertEquals(1, verdict.getAttribute(IMarker.LINE_NUMBER, -1));
    assertEquals(
        analysis(editor).check().core().stream().map(each -> each.span().line()).toList(),
        markers(file, MarkerTypes.CORE).stream()
            .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, -1))
            .toList());
    String culprit = analysis(editor).check().core().get(0).label();
    String best = String.join(";  ", repairs.get(0).texts());
    assertFalse(repairs.get(0).blockable());
    assertEquals(repairs.size() + analysis(editor).weakenings().size(), view.formulas().size());
    assertEquals(best, view.formulas().get(0));
    awaitSentence(graph, "The environment wins by starving");

    assertEquals("Assume " + best, QuickFixes.labels(editor, culprit).get(0));
    QuickFixes.applyFirst(editor, culprit);
    String added = "assumption " + repairs.get(0).texts().get(0) + ";\n";
    assertTrue(document(editor).get().contains("assumption G F !req;\n" + added));
    editor.doSave(null);

    await(editor, Status.REALIZABLE);
    awaitQuiet();
    assertEquals(List.of(), markers(file, MarkerTypes.ANY));
    assertEquals(List.of(), view.formulas());
    view.awaitStatus("loop.gr1 is realizable");
    awaitSentence(graph, "loop.gr1 is realizable");
  }

  private static void awaitSentence(Control view, String start) {
    Wait.until(
        "the view to say: " + start,
        () ->
            Widgets.all(view, Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().startsWith(start)));
  }

  @Test
  void quickFixInTheProblemsViewRepairsAFileThatIsNotOpen() throws Exception {
    IFile file = project.write("closed.gr1", Specs.LAMP);
    IMarker marker = awaitMarkers(file, MarkerTypes.CORE).get(0);
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IDE.getMarkerHelpRegistry().getResolutions(marker);
    awaitQuiet();

    IMarkerResolution best = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
    assertTrue(best.getLabel().startsWith("Assume "), best.getLabel());
    best.run(marker);
    awaitQuiet();

    ITextEditor editor = (ITextEditor) page().getActiveEditor();
    assertTrue(editor.isDirty());
    editor.doSave(null);
    await(editor, Status.REALIZABLE);
  }
}
