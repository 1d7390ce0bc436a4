package gr1.ui.editor;

import gr1.lang.ide.Formatter;
import gr1.lang.ide.Range;
import gr1.lang.problem.TextEdit;
import gr1.ui.analysis.Refresher;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Control;

/** Formats the selection, or the file if nothing is selected. */
public final class FormatCommand extends EditCommand {
  /** Small edits keep markers and folds in place, but each costs time on the UI thread. */
  private static final int MAX_EDITS = 300;

  @Override
  void run(SpecificationEditor editor, ITextViewer viewer) {
    String text = viewer.getDocument().get();
    Range selection = selection(viewer);
    Range range = selection.length() == 0 ? new Range(0, text.length()) : selection;
    String indentation = editor.indentation();
    Control widget = viewer.getTextWidget();
    ICoreRunnable format =
        monitor -> {
          List<TextEdit> edits =
              Formatter.merged(text, Formatter.format(text, range, indentation), MAX_EDITS);
          Refresher.later(widget, () -> Edits.applyIfUnchanged(viewer, text, edits));
        };
    Job.createSystem("Formatting the specification", format).schedule();
  }
}
