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

  private record Mark(IAnnotationModel model, Annotation annotation, Span span) {
    void add() {
      model.addAnnotation(annotation, new Position(span.offset(), span.length()));
    }
  }

  private final List<Mark> marks = new ArrayList<>();
  private boolean hidden;

  void clear() {
    hide();
    marks.clear();
    hidden = false;
  }

  /** Takes the marks out of the editor while the view that explains them is out of sight. */
  void hide() {
    marks.forEach(mark -> mark.model().removeAnnotation(mark.annotation()));
    hidden = true;
  }

  void unhide() {
    if (hidden) {
      marks.forEach(Mark::add);
      hidden = false;
    }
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
    spans.forEach(span -> marks.add(new Mark(model, new Annotation(TYPE, false, why), span)));
    marks.forEach(Mark::add);
    ITextViewer viewer = part.getAdapter(ITextViewer.class);
    if (viewer != null && !spans.isEmpty()) {
      viewer.revealRange(spans.get(0).offset(), 0);
    }
  }
}
