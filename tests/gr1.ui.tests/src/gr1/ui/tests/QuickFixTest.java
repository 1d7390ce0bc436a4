package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.Repair;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.EclipseHost;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class QuickFixTest {
  private static final String IMPORTER =
      "import \"lib.gr1\"\nmodule M\nenv boolean a;\nsys boolean b;\n"
          + "guarantee G (b -> ok(a));\nguarantee GF b;\n";

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void listsTheSameRepairsOnceOnTheVerdictAndOnTheCore() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitRepairs(editor);
    awaitQuiet();
    List<String> labels = QuickFixes.labels(editor, "module");
    assertEquals(labels, QuickFixes.labels(editor, "shines"));
    assertEquals(labels.stream().distinct().toList(), labels);
    assertEquals("Show the Repairs view", labels.get(labels.size() - 1));
    assertEquals(List.of(), QuickFixes.labels(editor, "env boolean power"));
  }

  @Test
  void previewsTheEditAsText() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    Repair best = awaitRepairs(editor).search().repairs().get(0);
    String html = QuickFixes.at(editor, "module").get(0).getAdditionalProposalInfo();
    String formula = best.texts().get(0).replace("&", "&amp;").replace(">", "&gt;");
    assertTrue(html.contains("assumption power;<br><b>+ assumption " + formula + ";</b>"), html);
  }

  @Test
  void saysSoWhileTheSearchRuns() throws Exception {
    try (Gate gate = Gate.inSearch()) {
      ITextEditor editor = project.open("a.gr1", Specs.LAMP);
      gate.await();
      List<String> labels = QuickFixes.labels(editor, "module");
      assertTrue(labels.stream().anyMatch(label -> label.startsWith("Assume ")), labels::toString);
      assertTrue(labels.get(labels.size() - 1).startsWith("Still searching"), labels::toString);
    }
  }

  @Test
  void oneUndoTakesTheRepairBack() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitRepairs(editor);
    QuickFixes.applyFirst(editor, "module");
    assertNotEquals(Specs.LAMP, document(editor).get());
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(Specs.LAMP, document(editor).get());
    assertTrue(QuickFixes.labels(editor, "module").get(0).startsWith("Assume "));
  }

  @Test
  void aDirtyEditorGetsNoRepairUntilItIsSaved() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitRepairs(editor);
    ICompletionProposal early = QuickFixes.at(editor, "module").get(0);
    document(editor).replace(0, 0, "// typed since\n\n");
    String typed = document(editor).get();

    early.apply(document(editor));
    awaitQuiet();
    assertEquals(typed, document(editor).get());
    assertEquals(List.of("Save and check again"), QuickFixes.labels(editor, "shines"));

    QuickFixes.applyFirst(editor, "shines");
    assertFalse(editor.isDirty());
    awaitRepairs(editor);
    QuickFixes.applyFirst(editor, "shines");
    editor.doSave(null);
    await(editor, Status.REALIZABLE);
    assertTrue(document(editor).get().startsWith("// typed since\n"));
  }

  @Test
  void typingWhileARepairIsProvenLeavesItOut() throws Exception {
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitRepairs(editor);
    awaitQuiet();
    QuickFixes.at(editor, "module").get(0).apply(document(editor));
    // The proof succeeds, but its answer waits for this thread.
    while (Job.getJobManager().find(EclipseHost.FAMILY).length > 0) {
      Thread.sleep(5);
    }
    assertEquals(Specs.LAMP, document(editor).get());
    document(editor).replace(0, 0, "// typed\n");
    awaitQuiet();
    assertEquals("// typed\n" + Specs.LAMP, document(editor).get());
  }

  @Test
  void aRepairThatFailsItsProofIsNotApplied() throws Exception {
    IFile library = project.write("lib.gr1", "module Lib\npredicate ok(boolean p): p;\n");
    ITextEditor editor = project.open("a.gr1", IMPORTER);
    awaitRepairs(editor);
    awaitQuiet();
    // Behind the workspace's back, so that the repairs stay on offer.
    Files.writeString(
        library.getLocation().toPath(), "module Lib\npredicate ok(boolean p): false;\n");
    assertTrue(QuickFixes.labels(editor, "module").get(0).startsWith("Assume "));
    QuickFixes.applyFirst(editor, "module");
    assertEquals(IMPORTER, document(editor).get());
  }

  @Test
  void aRepairIsNotAppliedAfterAnImportHasChanged() throws Exception {
    project.write("lib.gr1", "module Lib\npredicate ok(boolean p): p;\n");
    ITextEditor editor = project.open("a.gr1", IMPORTER);
    awaitQuiet();
    ICompletionProposal early = QuickFixes.at(editor, "module").get(0);
    assertTrue(early.getDisplayString().startsWith("Assume "));
    project.write("lib.gr1", "module Lib\npredicate ok(boolean p): !p;\n");
    awaitQuiet();
    early.apply(document(editor));
    awaitQuiet();
    assertEquals(IMPORTER, document(editor).get());
  }
}
