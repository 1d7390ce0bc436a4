package gr1.ui.editor;

import gr1.lang.ide.Link;
import gr1.lang.ide.Range;
import gr1.lang.ide.Source;
import gr1.lang.ide.SourceIndex;
import gr1.ui.analysis.SpecFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, and from an import to its file. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    SourceIndex index = LiveText.find(viewer).flatMap(live -> live.index().await()).orElse(null);
    if (editor == null || index == null) {
      return null;
    }
    return index
        .linkAt(region.getOffset())
        .map(link -> new IHyperlink[] {new Jump(editor, index.source(), link)})
        .orElse(null);
  }

  private record Jump(ITextEditor from, Source here, Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Edits.region(link.range());
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      try {
        ITextEditor editor = link.source().file().equals(here.file()) ? from : show(link.source());
        if (editor != null) {
          String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
          Range target = link.targetIn(text);
          editor.selectAndReveal(target.offset(), target.length());
        }
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }

    private @Nullable ITextEditor show(Source source) throws PartInitException {
      IEditorPart part = from.getSite().getPage().openEditor(input(source), SpecificationEditor.ID);
      return Adapters.adapt(part, ITextEditor.class);
    }

    private static IEditorInput input(Source source) {
      if (source.builtIn()) {
        return new LibraryInput(source);
      }
      IFile file =
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .getFileForLocation(IPath.fromPath(source.file()));
      return file != null && file.exists()
          ? new FileEditorInput(file)
          : new FileStoreEditorInput(new SpecFile(source.file(), null).store());
    }
  }
}
