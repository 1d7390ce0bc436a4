package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.lang.problem.TextEdit;
import gr1.service.edit.Offer;
import gr1.service.edit.Proof;
import gr1.ui.analysis.Refresher;
import gr1.ui.analysis.SpecFile;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Has an offer proven in the background, and then makes its edit as one step of undo. */
record OfferApplier(Offer offer, ITextEditor editor) {
  /** Call it on the UI thread. Saving is left to the user. */
  static void apply(Offer offer) {
    SpecEditors.open(SpecFile.of(offer.file()))
        .ifPresent(editor -> new OfferApplier(offer, editor).prove());
  }

  private void prove() {
    // This comes first: making a read-only file writable may replace its text.
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      refuse("The file is read-only.");
      return;
    }
    say(false, "Proving the change from the edited text…");
    Shell shell = editor.getSite().getShell();
    SERVICE.prove(offer, proof -> Refresher.later(shell, () -> conclude(proof)));
  }

  private void conclude(Proof proof) {
    IDocumentProvider provider = editor.getDocumentProvider();
    if (provider == null) {
      return; // The editor has been closed.
    }
    say(false, "");
    IDocument document = provider.getDocument(editor.getEditorInput());
    if (proof instanceof Proof.Refused refused) {
      refuse(refused.reason());
    } else if (!SERVICE.analyses().isCurrent(offer)
        || !offer.loaded().text().equals(document.get())) {
      refuse(Proof.STALE.reason());
    } else if (proof instanceof Proof.Proven proven) {
      replace(document, proven.edits());
    }
  }

  private void replace(IDocument document, List<TextEdit> edits) {
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      // From the last to the first, so that the offsets stay true.
      for (int i = edits.size() - 1; i >= 0; i--) {
        TextEdit edit = edits.get(i);
        document.replace(edit.offset(), edit.length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The edit belongs to another text", e);
    } finally {
      undo.endCompoundChange();
    }
    TextEdit first = edits.get(0);
    editor.selectAndReveal(first.offset() + first.replacement().stripTrailing().length(), 0);
  }

  private void refuse(String reason) {
    say(true, reason + " Nothing was applied.");
  }

  private void say(boolean error, String message) {
    IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
    if (line != null) {
      line.setMessage(error, message, null);
    }
  }
}
