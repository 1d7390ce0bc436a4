package gr1.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;

/** The annotations that one feature has put into a viewer. */
final class AnnotationSet {
  private @Nullable IAnnotationModel model;
  private Annotation[] shown = {};

  /** Shows these in place of the last. The model changes with the editor's input. */
  void replace(@Nullable IAnnotationModel current, Map<Annotation, Position> next) {
    if (current != model) {
      clear();
      model = current;
    }
    Annotation[] before = shown;
    shown = next.keySet().toArray(Annotation[]::new);
    if (model instanceof IAnnotationModelExtension batch && before.length + shown.length > 0) {
      batch.replaceAnnotations(before, next);
    }
  }

  void clear() {
    replace(model, Map.of());
  }
}
