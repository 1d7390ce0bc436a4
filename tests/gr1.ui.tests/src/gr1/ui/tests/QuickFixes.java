package gr1.ui.tests;

import gr1.ui.tests.support.TestProject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks the editor's own quick assistant, as Ctrl+1 does. */
final class QuickFixes {
  private QuickFixes() {}

  /** The list with the caret at the first place that reads so. */
  static List<ICompletionProposal> at(ITextEditor editor, String place) {
    editor.selectAndReveal(TestProject.document(editor).get().indexOf(place), 0);
    ISourceViewerExtension3 viewer = (ISourceViewerExtension3) editor.getAdapter(ITextViewer.class);
    ICompletionProposal[] proposals =
        viewer
            .getQuickAssistAssistant()
            .getQuickAssistProcessor()
            .computeQuickAssistProposals(viewer.getQuickAssistInvocationContext());
    return Stream.ofNullable(proposals).flatMap(Stream::of).toList();
  }

  static List<String> labels(ITextEditor editor, String place) {
    return at(editor, place).stream().map(ICompletionProposal::getDisplayString).toList();
  }

  static void applyFirst(ITextEditor editor, String place) {
    at(editor, place).get(0).apply(TestProject.document(editor));
    TestProject.awaitQuiet();
  }
}
