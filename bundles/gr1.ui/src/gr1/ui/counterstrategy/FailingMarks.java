package gr1.ui.counterstrategy;

import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.lang.problem.Loaded;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Highlights in the editor the guarantees that fail in the selected state. */
final class FailingMarks {
  private static final String TYPE = "gr1.ui.counterstrategy.failing";

  private final List<Runnable> removals = new ArrayList<>();

  void clear() {
    removals.forEach(Runnable::run);
    removals.clear();
  }

  void show(IEditorPart part, Loaded loaded, List<Statement> failing, String why) {
    clear();
    ITextEditor editor = part.getAdapter(ITextEditor.class);
    IAnnotationModel model =
        editor == null
            ? null
            : editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    if (model == null) {
      return;
    }
    List<Span> spans =
        failing.stream()
            .map(Statement::span)
            .filter(span -> span.file().equals(loaded.file().toString()))
            .toList();
    for (Span span : spans) {
      Annotation annotation = new Annotation(TYPE, false, why);
      model.addAnnotation(annotation, new Position(span.offset(), span.length()));
      removals.add(() -> model.removeAnnotation(annotation));
    }
    ITextViewer viewer = part.getAdapter(ITextViewer.class);
    if (viewer != null && !spans.isEmpty()) {
      viewer.revealRange(spans.get(0).offset(), 0);
    }
  }
}
