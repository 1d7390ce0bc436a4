package gr1.ui.markers;

import gr1.core.spec.Span;
import gr1.service.findings.Finding;
import gr1.ui.analysis.SpecFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Marks the verdict in the editor of a file outside the workspace, which can have no markers. */
final class OutsideAnnotations {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private static final class Mark extends Annotation {
    private final Finding finding;

    Mark(Finding finding) {
      super(finding.isError() ? ERROR : WARNING, false, finding.message());
      this.finding = finding;
    }
  }

  void show(SpecFile file, Map<Finding, Span> places) {
    IAnnotationModel model = file.buffer().map(ITextFileBuffer::getAnnotationModel).orElse(null);
    if (!(model instanceof IAnnotationModelExtension editable)) {
      return;
    }
    Map<Finding, Span> missing = new HashMap<>(places);
    // The editor validates the text itself.
    missing.keySet().removeIf(finding -> finding.kind() == Finding.Kind.PROBLEM);
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof Mark mark && missing.remove(mark.finding) == null) {
                stale.add(mark);
              }
            });
    Map<Annotation, Position> fresh = new HashMap<>();
    missing.forEach(
        (f, span) -> fresh.put(new Mark(f), new Position(span.offset(), span.length())));
    editable.replaceAnnotations(stale.toArray(Annotation[]::new), fresh);
  }
}
