package gr1.ui.editor;

import gr1.lang.ide.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps the folds in step with the text, leaving those that remain as the user set them. */
public final class FoldMarks extends LiveReconciler {
  @Override
  Runnable follow(ISourceViewer viewer, LiveText live) {
    return live.index()
        .follow(
            index -> {
              if (viewer instanceof ProjectionViewer folding
                  && folding.getProjectionAnnotationModel() != null) {
                update(folding.getProjectionAnnotationModel(), index.folds());
              }
            });
  }

  private static void update(ProjectionAnnotationModel model, List<Range> folds) {
    Set<Range> missing = new HashSet<>(folds);
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              Position position = model.getPosition(fold);
              if (position == null || !missing.remove(Edits.range(position))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    missing.forEach(range -> added.put(new ProjectionAnnotation(), Edits.position(range)));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.replaceAnnotations(gone.toArray(Annotation[]::new), added);
    }
  }
}
