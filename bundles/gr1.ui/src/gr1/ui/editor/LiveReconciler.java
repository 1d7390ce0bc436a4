package gr1.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;

/** Shows something of a viewer's live text, for as long as it is installed. */
abstract class LiveReconciler implements IReconciler {
  private Runnable release = () -> {};

  /** Starts showing it, and returns how to stop. */
  abstract Runnable follow(ISourceViewer viewer, LiveText live);

  @Override
  public final void install(ITextViewer viewer) {
    if (viewer instanceof ISourceViewer source) {
      release = follow(source, LiveText.of(viewer));
    }
  }

  @Override
  public final void uninstall() {
    release.run();
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
