package gr1.ui.repairs;

import gr1.core.repair.Repair;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** A repair, tied to the one reading of the file for which it is proven. */
record Offer(SpecFile file, Loaded loaded, Repair repair) {
  /** Best first. */
  static List<Offer> in(Analysis analysis) {
    Loaded loaded = analysis.loaded();
    return loaded == null
        ? List.of()
        : analysis.search().repairs().stream()
            .map(repair -> new Offer(analysis.file(), loaded, repair))
            .toList();
  }

  String formulas() {
    return String.join(";  ", repair.texts());
  }

  TextEdit edit() {
    return Formats.insert(loaded, repair.assumptions());
  }

  /** Makes the edit in the file's editor, as one step of undo, and leaves saving to the user. */
  void apply() {
    SpecEditors.open(file).ifPresent(this::applyIn);
  }

  private void applyIn(ITextEditor editor) {
    // This comes first: making a read-only file writable may replace its text.
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      refuse(editor, "the file is read-only");
      return;
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (!isProvenFor(document.get())) {
      refuse(editor, "the specification has changed since the repair was found");
      return;
    }
    TextEdit edit = edit();
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    if (undo != null) {
      undo.beginCompoundChange();
    }
    try {
      document.replace(edit.offset(), edit.length(), edit.replacement());
    } catch (BadLocationException e) {
      ILog.of(Offer.class).error("A repair does not fit its text", e);
      return;
    } finally {
      if (undo != null) {
        undo.endCompoundChange();
      }
    }
    editor.selectAndReveal(edit.offset() + edit.replacement().stripTrailing().length(), 0);
  }

  /** The same text is read anew when an import changes, so the very reading must be current. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isProvenFor(String text) {
    return Analyses.get(file).loaded() == loaded && text.equals(loaded.text());
  }

  private static void refuse(ITextEditor editor, String reason) {
    IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
    if (line != null) {
      line.setMessage(true, "The repair was not applied: " + reason + ".", null);
    }
  }
}
