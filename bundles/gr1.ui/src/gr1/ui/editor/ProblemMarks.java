package gr1.ui.editor;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.Range;
import gr1.ui.ids.MarkerTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Shows the problems of the text as typed, each once. A problem that the saved file has too is left
 * to its marker, and a marker whose problem is gone turns grey until the next save.
 */
public final class ProblemMarks extends LiveReconciler {
  public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private final AnnotationSet marks = new AnnotationSet();
  private @Nullable IAnnotationModel watched;
  private @Nullable MarkerWatch watch;

  private record Key(Range range, String message) {}

  @Override
  Runnable follow(ISourceViewer viewer, LiveText live) {
    Consumer<List<Diagnosis>> diagnosed = diagnoses -> show(viewer, diagnoses);
    watch =
        new MarkerWatch(
            viewer.getTextWidget().getDisplay(),
            () -> live.diagnoses().current().ifPresent(diagnosed));
    live.diagnoses().addListener(diagnosed);
    return () -> {
      live.diagnoses().removeListener(diagnosed);
      watch(null);
      marks.clear();
    };
  }

  private void watch(@Nullable IAnnotationModel model) {
    if (model != watched) {
      if (watched != null) {
        watched.removeAnnotationModelListener(watch);
      }
      watched = model;
      if (model != null) {
        model.addAnnotationModelListener(watch);
      }
    }
  }

  private void show(ISourceViewer viewer, List<Diagnosis> diagnoses) {
    IAnnotationModel model = viewer.getAnnotationModel();
    watch(model);
    if (model == null) {
      return;
    }
    Map<Key, Diagnosis> unshown = new HashMap<>();
    diagnoses.forEach(found -> unshown.put(new Key(found.range(), found.message()), found));
    List<Annotation> annotations = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(annotations::add);
    for (Annotation annotation : annotations) {
      Position position = model.getPosition(annotation);
      if (position != null && isSavedProblem(annotation)) {
        Key key = new Key(Edits.range(position), annotation.getText());
        pair(model, (MarkerAnnotation) annotation, position, unshown.remove(key));
      }
    }
    Map<Annotation, Position> next = new HashMap<>();
    unshown.values().forEach(found -> next.put(new Live(found), Edits.position(found.range())));
    marks.replace(model, next);
  }

  private static void pair(
      IAnnotationModel model,
      MarkerAnnotation marker,
      Position position,
      @Nullable Diagnosis twin) {
    boolean fixable = twin != null && !twin.fixes().isEmpty();
    if (marker.isMarkedDeleted() != (twin == null)
        || !marker.isQuickFixableStateSet()
        || marker.isQuickFixable() != fixable) {
      marker.markDeleted(twin == null);
      marker.setQuickFixable(fixable);
      // Only a change of the model makes the painters look again.
      ((IAnnotationModelExtension) model).modifyAnnotationPosition(marker, position);
    }
  }

  private static boolean isSavedProblem(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marker
        && MarkerTypes.PROBLEM.equals(MarkerUtilities.getMarkerType(marker.getMarker()));
  }

  /** Hears of the builder's markers, which come and go on its own thread. */
  private record MarkerWatch(Display display, Runnable refresh)
      implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    @Override
    public void modelChanged(IAnnotationModel model) {
      // Never called on a listener that takes events.
    }

    @Override
    public void modelChanged(AnnotationModelEvent event) {
      boolean markers =
          Stream.of(event.getAddedAnnotations(), event.getRemovedAnnotations())
              .flatMap(Stream::of)
              .anyMatch(MarkerAnnotation.class::isInstance);
      if ((markers || event.isWorldChange()) && !display.isDisposed()) {
        display.asyncExec(refresh);
      }
    }
  }

  private static final class Live extends Annotation implements IQuickFixableAnnotation {
    private boolean fixable;

    Live(Diagnosis diagnosis) {
      super(diagnosis.problem().isError() ? ERROR : WARNING, false, diagnosis.message());
      fixable = !diagnosis.fixes().isEmpty();
    }

    @Override
    public void setQuickFixable(boolean state) {
      fixable = state;
    }

    @Override
    public boolean isQuickFixableStateSet() {
      return true;
    }

    @Override
    public boolean isQuickFixable() {
      return fixable;
    }
  }
}
