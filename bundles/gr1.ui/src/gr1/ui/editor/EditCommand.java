package gr1.ui.editor;

import gr1.lang.ide.Range;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command that changes the text of the active editor. */
abstract class EditCommand extends AbstractHandler {
  abstract void run(SpecificationEditor editor, ITextViewer viewer);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof SpecificationEditor editor) {
      if (editor.validateEditorInputState()) {
        run(editor, editor.live().viewer());
      } else {
        editor.complain("This file is read-only.");
      }
    }
    return null;
  }

  static Range selection(ITextViewer viewer) {
    Point selected = viewer.getSelectedRange();
    return new Range(selected.x, selected.y);
  }
}
