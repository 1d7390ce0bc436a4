package gr1.ui.editor;

import gr1.lang.ide.SourceIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension2;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;

/** Marks every use of the name at the caret. */
public final class OccurrenceMarks extends LiveReconciler {
  public static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private final AnnotationModel marks = new AnnotationModel();

  @Override
  Runnable follow(ISourceViewer viewer, LiveText live) {
    IPostSelectionProvider caret = (IPostSelectionProvider) viewer.getSelectionProvider();
    Consumer<SourceIndex> indexed = index -> mark(viewer, index);
    ISelectionChangedListener moved = event -> live.index().current().ifPresent(indexed);
    caret.addPostSelectionChangedListener(moved);
    live.index().addListener(indexed);
    return () -> {
      caret.removePostSelectionChangedListener(moved);
      live.index().removeListener(indexed);
    };
  }

  private void mark(ISourceViewer viewer, SourceIndex index) {
    // The visual model is the viewer's own, and goes when its input does.
    if (((ISourceViewerExtension2) viewer).getVisualAnnotationModel()
            instanceof IAnnotationModelExtension visual
        && visual.getAnnotationModel(TYPE) == null) {
      visual.addAnnotationModel(TYPE, marks);
    }
    List<Annotation> before = new ArrayList<>();
    marks.getAnnotationIterator().forEachRemaining(before::add);
    Map<Annotation, Position> next = new HashMap<>();
    index
        .occurrenceAt(viewer.getSelectedRange().x)
        .map(found -> index.occurrencesOf(found.symbol()))
        .orElse(List.of())
        .forEach(use -> next.put(new Annotation(TYPE, false, null), Edits.position(use.range())));
    marks.replaceAnnotations(before.toArray(Annotation[]::new), next);
  }
}
