package gr1.lsp.document;

import gr1.service.analysis.TypedText;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** An open document at one version. A request is answered for the version at which it came. */
public record Snapshot(OpenDocument document, int version, TypedText typed, Positions positions) {
  public String uri() {
    return document.uri();
  }

  public String text() {
    return typed.text();
  }

  /** Edits that hold for this version only. */
  public TextDocumentEdit edit(List<gr1.lang.problem.TextEdit> edits) {
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(uri(), version), positions.edits(edits));
  }
}
