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
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.jspecify.annotations.Nullable;

/** Marks every use of the name at the caret. */
public final class OccurrenceMarks extends LiveReconciler {
  public static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private final AnnotationModel marks = new AnnotationModel();
  private @Nullable IAnnotationModelExtension host;

  @Override
  Runnable follow(ISourceViewer viewer, LiveText live) {
    IPostSelectionProvider caret = (IPostSelectionProvider) viewer.getSelectionProvider();
    Consumer<SourceIndex> indexed = index -> mark(viewer, index);
    ISelectionChangedListener moved = event -> live.index().current().ifPresent(indexed);
    caret.addPostSelectionChangedListener(moved);
    Runnable stop = live.index().follow(indexed);
    return () -> {
      caret.removePostSelectionChangedListener(moved);
      stop.run();
      attachTo(null);
    };
  }

  /** The viewer's model changes with the editor's input. */
  private void attachTo(@Nullable IAnnotationModelExtension model) {
    if (model != host) {
      marks.removeAllAnnotations();
      if (host != null) {
        host.removeAnnotationModel(this);
      }
      host = model;
      if (model != null) {
        model.addAnnotationModel(this, marks);
      }
    }
  }

  private void mark(ISourceViewer viewer, SourceIndex index) {
    attachTo((IAnnotationModelExtension) viewer.getAnnotationModel());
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
