package gr1.ui.editor;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.ProblemFix;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.service.analysis.FileAnalysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.repairs.QuickFixEntry;
import gr1.ui.repairs.SpecEditors;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** The quick fixes of a saved problem, for the Problems view and the marker's hover. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return saved(marker).stream()
        .flatMap(loaded -> loaded.problems().stream())
        .anyMatch(problem -> !problem.code().isEmpty() && marks(marker, problem));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Loaded loaded = saved(marker).orElse(null);
    if (loaded == null) {
      return new IMarkerResolution[0];
    }
    return SpecFile.of(marker)
        .flatMap(LiveText::showing)
        .map(live -> live.diagnoses().await().orElse(List.of()))
        .orElseGet(() -> Diagnosis.of(loaded))
        .stream()
        .filter(diagnosis -> marks(marker, diagnosis.problem()))
        .flatMap(diagnosis -> diagnosis.fixes().stream())
        .map(
            fix ->
                new QuickFixEntry(
                    fix.label(), "", null, null, "fix", 0, () -> apply(fix, marker, loaded.text())))
        .toArray(IMarkerResolution[]::new);
  }

  /** Empty once the text has been edited, when only Ctrl+1 knows where the problem is. */
  private static Optional<Loaded> saved(IMarker marker) {
    return SpecFile.of(marker)
        .map(SERVICE.analyses()::get)
        .filter(now -> !now.outdated())
        .map(FileAnalysis::loaded);
  }

  private static boolean marks(IMarker marker, Problem problem) {
    return problem.span().offset() == MarkerUtilities.getCharStart(marker)
        && problem.message().equals(MarkerUtilities.getMessage(marker));
  }

  private static void apply(ProblemFix fix, IMarker marker, String text) {
    ITextEditor editor = SpecFile.of(marker).flatMap(SpecEditors::open).orElse(null);
    if (editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState()) {
      Edits.applyIfUnchanged(editor.getAdapter(ITextViewer.class), text, List.of(fix.edit()));
    }
  }
}
