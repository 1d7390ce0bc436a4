package gr1.ui.editor;

import gr1.lang.ide.Range;
import gr1.lang.problem.TextEdit;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** The ranges and edits of the language services, in the platform's terms. */
final class Edits {
  private Edits() {}

  static Position position(Range range) {
    return new Position(range.offset(), range.length());
  }

  static IRegion region(Range range) {
    return new Region(range.offset(), range.length());
  }

  static Range range(Position position) {
    return new Range(position.getOffset(), position.getLength());
  }

  static MultiTextEdit tree(List<TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.replacement()));
    }
    return all;
  }

  /** Makes the edits if the viewer still holds the text that they are for. */
  static void applyIfUnchanged(ITextViewer viewer, String text, List<TextEdit> edits) {
    if (viewer.getDocument() != null && viewer.getDocument().get().equals(text)) {
      apply(viewer, edits);
    }
  }

  /** Makes the edits as one step of the undo history. */
  static void apply(ITextViewer viewer, List<TextEdit> edits) {
    if (edits.isEmpty()) {
      return;
    }
    boolean caretOnly = viewer.getSelectedRange().y == 0;
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      tree(edits).apply(viewer.getDocument(), org.eclipse.text.edits.TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The edits belong to another text", e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
    Point selected = viewer.getSelectedRange();
    if (caretOnly && selected.y > 0) {
      // The viewer would leave selected what was inserted at the caret.
      viewer.setSelectedRange(selected.x + selected.y, 0);
    }
  }
}
