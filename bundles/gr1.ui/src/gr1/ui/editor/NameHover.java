package gr1.ui.editor;

import gr1.lang.ide.Hover;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;

/** Says what the name or the operator under the pointer is. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return LiveText.find(viewer)
        .flatMap(live -> live.index().current())
        .flatMap(index -> Hover.at(index, offset))
        .map(hover -> Edits.region(hover.range()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return LiveText.find(viewer)
        .flatMap(live -> live.index().await())
        .flatMap(index -> Hover.at(index, region.getOffset()))
        .map(Hover::text)
        .orElse(null);
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // The platform deprecates it, and still requires it.
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainPopup.Look.TITLED;
  }
}
