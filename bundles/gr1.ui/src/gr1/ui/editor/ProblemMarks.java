package gr1.ui.editor;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.Range;
import gr1.ui.analysis.Refresher;
import gr1.ui.ids.Ids;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Shows the problems of the text as typed, each once. A problem that the saved file has too is left
 * to its marker, and a marker whose problem is gone leaves the editor before the file is saved.
 */
public final class ProblemMarks extends LiveReconciler {
  public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private @Nullable IAnnotationModel watched;
  private @Nullable MarkerWatch watch;

  private record Key(Range range, String message) {}

  @Override
  Runnable follow(ISourceViewer viewer, LiveText live) {
    Consumer<List<Diagnosis>> diagnosed = diagnoses -> show(viewer.getAnnotationModel(), diagnoses);
    Runnable refresh = () -> live.diagnoses().current().ifPresent(diagnosed);
    watch = new MarkerWatch(viewer.getTextWidget(), refresh);
    Runnable stop = live.diagnoses().follow(diagnosed);
    // Editors of one file share its annotations, and the first to close takes them along.
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> refresh.run());
    return () -> {
      stop.run();
      watch(null);
    };
  }

  private void watch(@Nullable IAnnotationModel model) {
    if (model == watched) {
      return;
    }
    if (watched != null) {
      watched.removeAnnotationModelListener(watch);
      problemsIn(watched).stream()
          .filter(Live.class::isInstance)
          .forEach(watched::removeAnnotation);
    }
    watched = model;
    if (model != null) {
      model.addAnnotationModelListener(watch);
    }
  }

  private void show(@Nullable IAnnotationModel model, List<Diagnosis> diagnoses) {
    watch(model);
    if (!(model instanceof IAnnotationModelExtension batch)) {
      return;
    }
    Map<Key, Diagnosis> unshown = new HashMap<>();
    diagnoses.forEach(found -> unshown.put(new Key(found.range(), found.message()), found));
    List<Annotation> stale = new ArrayList<>();
    for (Annotation annotation : problemsIn(model)) {
      Position position = model.getPosition(annotation);
      String message = annotation instanceof Live live ? live.message : annotation.getText();
      Diagnosis twin =
          position == null ? null : unshown.remove(new Key(Edits.range(position), message));
      if (twin == null) {
        stale.add(annotation);
      } else if (offerFix((IQuickFixableAnnotation) annotation, twin)) {
        // Only a change of the model makes the ruler look again.
        batch.modifyAnnotationPosition(annotation, position);
      }
    }
    Map<Annotation, Position> added = new HashMap<>();
    unshown.values().forEach(found -> added.put(new Live(found), Edits.position(found.range())));
    if (!stale.isEmpty() || !added.isEmpty()) {
      batch.replaceAnnotations(stale.toArray(Annotation[]::new), added);
    }
  }

  /** Sets the light bulb, and tells whether that changed it. */
  private static boolean offerFix(IQuickFixableAnnotation annotation, Diagnosis diagnosis) {
    boolean fixable = !diagnosis.fixes().isEmpty();
    boolean changes =
        !annotation.isQuickFixableStateSet() || annotation.isQuickFixable() != fixable;
    annotation.setQuickFixable(fixable);
    return changes;
  }

  /** Markers' annotations come first, so that a live annotation for the same problem is dropped. */
  private static List<Annotation> problemsIn(IAnnotationModel model) {
    List<Annotation> problems = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(problems::add);
    problems.removeIf(annotation -> !(annotation instanceof Live) && !isSavedProblem(annotation));
    problems.sort(Comparator.comparing(Live.class::isInstance));
    return problems;
  }

  private static boolean isSavedProblem(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marker
        && Ids.PROBLEM_MARKER.equals(MarkerUtilities.getMarkerType(marker.getMarker()));
  }

  /** Hears of the saved problems' markers, which a background job adds and removes. */
  private record MarkerWatch(Control widget, Runnable refresh)
      implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    @Override
    public void modelChanged(IAnnotationModel model) {
      // Never called on a listener that takes events.
    }

    @Override
    public void modelChanged(AnnotationModelEvent event) {
      boolean markers =
          Stream.of(
                  event.getAddedAnnotations(),
                  event.getRemovedAnnotations(),
                  event.getChangedAnnotations())
              .flatMap(Stream::of)
              .anyMatch(MarkerAnnotation.class::isInstance);
      if (markers || event.isWorldChange()) {
        Refresher.later(widget, refresh);
      }
    }
  }

  private static final class Live extends Annotation implements IQuickFixableAnnotation {
    private final String message;
    private boolean fixable;

    Live(Diagnosis diagnosis) {
      super(diagnosis.problem().isError() ? ERROR : WARNING, false, null);
      message = diagnosis.message();
      fixable = !diagnosis.fixes().isEmpty();
      // The platform's pop-ups would take the middle of 'a <b & c> d' for a tag.
      setText(message.replaceAll("<(?=[A-Za-z/!])", "&lt;"));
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
