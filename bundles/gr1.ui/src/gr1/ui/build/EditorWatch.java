package gr1.ui.build;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.SpecFile;
import gr1.ui.encoding.EncodingDescriber;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Follows the specifications that are open, in any editor, in the workspace or outside it. */
final class EditorWatch implements IFileBufferListener {
  private final Map<IFileBuffer, Open> open = new ConcurrentHashMap<>();

  private record Open(SpecFile file, IDocument document) implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      SERVICE.edited(file, document.get());
    }
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    SpecFile file = SpecFile.of(buffer).orElse(null);
    if (file == null || !(buffer instanceof ITextFileBuffer text)) {
      return;
    }
    Open opened = new Open(file, text.getDocument());
    if (open.putIfAbsent(buffer, opened) == null) {
      opened.document().addDocumentListener(opened);
      SERVICE.opened(file, opened.document().get());
    }
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    Open closed = open.remove(buffer);
    if (closed != null) {
      closed.document().removeDocumentListener(closed);

      SERVICE.closed(closed.file());
    }
  }

  void releaseAll() {
    List.copyOf(open.keySet()).forEach(this::bufferDisposed);
  }

  /** No resource delta tells of a save outside the workspace, but the buffer turns clean. */
  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
    EncodingDescriber.saved();
    Open opened = open.get(buffer);
    if (opened != null && !dirty && opened.file().resource() == null) {
      SERVICE.importsChanged(Set.of(opened.file().path()));
      SERVICE.changed(opened.file());
    }
  }

  @Override
  public void stateChanging(IFileBuffer buffer) {
    if (open.containsKey(buffer) && buffer instanceof ITextFileBuffer text) {
      EncodingDescriber.saving(text.getEncoding());
    }
  }

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {
    EncodingDescriber.saved();
  }

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}
}
