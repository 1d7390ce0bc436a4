package gr1.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.editor.ProblemMarks;
import gr1.ui.editor.SpecificationEditor;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanLog.class)
class EditingTest {
  @RegisterExtension private final TestProject project = new TestProject();

  private Driver open(String text) throws CoreException {
    return new Driver(project.open("a.gr1", text)).settled();
  }

  @Test
  void completesNamesInHalfTypedText() throws Exception {
    Driver editor = open(Specs.REALIZABLE);
    editor
        .replace("call);", "call);\ngar GF (e ")
        .editor()
        .selectAndReveal(editor.text().length() - 2, 0);
    editor.press("CTRL+SPACE");
    Driver.choose("echo : boolean");
    assertEquals(Specs.REALIZABLE + "gar GF (echo \n", editor.text());
  }

  @Test
  void templatesSelectTheirFirstField() throws Exception {
    Driver editor = open("gua");
    editor.editor().selectAndReveal(3, 0);
    editor.press("CTRL+SPACE");
    Driver.choose("guarantee - response");
    assertEquals("guarantee name: G (cause -> F effect);", editor.text());
    assertEquals("name", editor.selection().getText());
  }

  @Test
  void togglesComments() throws Exception {
    Driver editor = open("gar true;\r\ngar false;\r\n");
    editor.editor().selectAndReveal(0, editor.text().length());
    editor.press("M1+/");
    assertEquals("// gar true;\r\n// gar false;\r\n", editor.text());
    editor.press("M1+/");
    assertEquals("gar true;\r\ngar false;\r\n", editor.text());
  }

  @Test
  void formatsInOneUndoableStep() throws Exception {
    String messy = "sys  boolean a ;// why\r\n   gar G(a|! a);";
    Driver editor = open(messy);
    editor.press("M1+M2+F");
    Wait.until("formatting", editor.editor()::isDirty);
    assertEquals("sys boolean a; // why\r\ngar G (a | !a);\r\n", editor.text());
    editor.undo();
    assertEquals(messy, editor.text());
  }

  @Test
  void showsAndFixesProblemsInUnsavedText() throws Exception {
    Driver editor = open(Specs.REALIZABLE).replace("<-> call", "<-> calll & call").validated();
    assertEquals(List.of("calll"), editor.annotated(ProblemMarks.ERROR));
    editor.at("calll").press("M1+1");
    Driver.choose("Change to 'call'");
    assertTrue(editor.text().contains("<-> call & call)"));
    assertEquals(List.of(), editor.validated().annotated(ProblemMarks.ERROR));
    assertTrue(editor.editor().isDirty());
  }

  @Test
  void declaresUndeclaredNames() throws Exception {
    Driver editor = open(Specs.REALIZABLE).replace("<-> call", "<-> call & power").validated();
    editor.at("power").press("M1+1");
    Driver.choose("Declare 'power' as an input: boolean");
    assertTrue(editor.text().contains("env boolean call;\nenv boolean power;\n"));
  }

  @Test
  void theProblemsViewFixesFilesThatAreNotOpen() throws Exception {
    IFile file = project.write("a.gr1", Specs.REALIZABLE.replace("<-> call", "<-> calll & call"));
    IMarker marker = TestProject.awaitMarkers(file, MarkerTypes.PROBLEM).get(0);
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
    assertEquals("Change to 'call'", fix.getLabel());
    fix.run(marker);
    Driver editor = new Driver((ITextEditor) TestProject.page().getActiveEditor());
    assertEquals(Specs.REALIZABLE.replace("<-> call", "<-> call & call"), editor.text());
  }

  @Test
  void showsEachProblemOnce() throws Exception {
    Driver editor = open("module M\nsys boolean a;\ngar a & first;\n");
    IFile file = project.project().getFile("a.gr1");
    TestProject.awaitMarkers(file, MarkerTypes.PROBLEM);
    TestProject.awaitQuiet();
    assertEquals(List.of("first"), editor.validated().annotated(ProblemMarks.ERROR));

    editor.replace("gar a", "gar second & a").validated();
    assertEquals(List.of("second", "first"), editor.annotated(ProblemMarks.ERROR));

    editor.editor().doSave(new NullProgressMonitor());
    Wait.until("both markers", () -> TestProject.markers(file, MarkerTypes.PROBLEM).size() == 2);
    TestProject.awaitQuiet();
    assertEquals(List.of("second", "first"), editor.validated().annotated(ProblemMarks.ERROR));

    editor.replace("sys", "env boolean first; sys").validated();
    assertEquals(List.of("second"), editor.annotated(ProblemMarks.ERROR));
    assertEquals(2, TestProject.markers(file, MarkerTypes.PROBLEM).size());

    editor.replace("env boolean first; ", "").validated();
    assertEquals(List.of("second", "first"), editor.annotated(ProblemMarks.ERROR));
  }

  @Test
  void showsEachProblemOnceWithTwoEditorsOnTheFile() throws Exception {
    Driver one = open(Specs.REALIZABLE);
    IEditorPart clone =
        TestProject.page()
            .openEditor(
                one.editor().getEditorInput(),
                SpecificationEditor.ID,
                true,
                IWorkbenchPage.MATCH_NONE);
    Driver other = new Driver((ITextEditor) clone);
    one.replace("<-> call", "<-> call & power").validated();
    assertEquals(List.of("power"), other.validated().annotated(ProblemMarks.ERROR));
  }

  @Test
  void showsProblemsOutsideTheWorkspace(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("far.gr1"), "module M gar missing;");
    Driver editor = new Driver(TestProject.openOutside(file));
    TestProject.await(editor.editor(), Status.ERRORS);
    TestProject.awaitQuiet();
    assertEquals(List.of("missing"), editor.validated().annotated(ProblemMarks.ERROR));
  }

  @Test
  void revalidatesWhenAnImportedFileChanges() throws Exception {
    project.write("lib.gr1", "module L predicate fine(): true;");
    Driver editor =
        open("import \"lib.gr1\"\nmodule M\ngar fine();")
            .replace("gar", "gar later() &")
            .validated();
    assertEquals(List.of("later"), editor.annotated(ProblemMarks.ERROR));
    TestProject.awaitQuiet();
    project.write("lib.gr1", "module L predicate fine(): true; predicate later(): true;");
    Wait.until("the error to go", () -> editor.annotated(ProblemMarks.ERROR).isEmpty());
  }
}
