package gr1.ui.editor;

import gr1.lang.ide.LineComments;
import org.eclipse.jface.text.ITextViewer;

/** Comments the selected lines out, or in again. */
public final class ToggleCommentCommand extends EditCommand {
  @Override
  void run(SpecificationEditor editor, ITextViewer viewer) {
    Edits.apply(viewer, LineComments.toggle(viewer.getDocument().get(), selection(viewer)));
  }
}
