package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class WeakeningTest {
  /** Two conflicts with no guarantee in common, so that an offer changes two places. */
  private static final String TWO_CONFLICTS =
      """
      module Two
      env boolean a; env boolean b;
      sys boolean x; sys boolean y;
      guarantee xOn: alw a -> x; // Stays.
      guarantee xOff: alw b -> !x;
      guarantee yOn: alw a -> y;
      guarantee yOff: alw b -> !y;
      """;

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void aQuickFixChangesTwoGuaranteesAndOneUndoTakesBothBack() throws Exception {
    ITextEditor editor = project.open("a.gr1", TWO_CONFLICTS);
    String culprit = awaitRepairs(editor).check().core().get(0).label();
    awaitQuiet();
    ICompletionProposal weaken =
        QuickFixes.at(editor, culprit).stream()
            .filter(
                each -> each.getDisplayString().equals("Weaken xOn: only if !b;  yOn: only if !b"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        weaken
            .getAdditionalProposalInfo()
            .contains("- guarantee xOn: alw a -&gt; x;<br><b>+ guarantee xOn"));

    weaken.apply(document(editor));
    awaitQuiet();
    assertEquals(TWO_CONFLICTS.replace("alw a ->", "alw a & !b ->"), document(editor).get());
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(TWO_CONFLICTS, document(editor).get());
  }

  @Test
  void whereNoAssumptionHelpsTheRepairsViewListsAndAppliesWeakenings() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor =
        project.open(
            "a.gr1", Specs.REALIZABLE + "guarantee off: G !echo;\nguarantee on: GF echo;\n");
    awaitRepairs(editor);
    awaitQuiet();
    assertTrue(view.status().startsWith("No assumption can repair"), view.status());
    assertTrue(view.formulas().get(0).startsWith("Weaken "), view.formulas()::toString);

    view.select(0);
    // Any two of the three guarantees conflict, so an offer changes two.
    assertTrue(
        view.preview().matches("(- guarantee .*\n\\+ guarantee .*\n){2}The guarantee .*"),
        view.preview());
    view.action("apply").run();
    awaitQuiet();
    editor.doSave(null);
    await(editor, Status.REALIZABLE);
  }
}
