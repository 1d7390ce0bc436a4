package gr1.ui.editor;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.ProblemFix;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.icons.Icons;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;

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
    return file(marker)
        .flatMap(LiveText::showing)
        .map(live -> live.diagnoses().await().orElse(List.of()))
        .orElseGet(() -> Diagnosis.of(loaded))
        .stream()
        .filter(diagnosis -> marks(marker, diagnosis.problem()))
        .flatMap(diagnosis -> diagnosis.fixes().stream())
        .map(fix -> new Resolution(loaded.text(), fix))
        .toArray(IMarkerResolution[]::new);
  }

  private static Optional<SpecFile> file(IMarker marker) {
    return marker.getResource() instanceof IFile file ? SpecFile.of(file) : Optional.empty();
  }

  /** Empty once the text has been edited, when only Ctrl+1 knows where the problem is. */
  private static Optional<Loaded> saved(IMarker marker) {
    return file(marker).map(Analyses::get).filter(now -> !now.outdated()).map(Analysis::loaded);
  }

  private static boolean marks(IMarker marker, Problem problem) {
    return problem.span().offset() == MarkerUtilities.getCharStart(marker)
        && problem.message().equals(MarkerUtilities.getMessage(marker));
  }

  private record Resolution(String text, ProblemFix fix) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public @Nullable String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Icons.image("fix");
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        IEditorPart part =
            IDE.openEditor(page, (IFile) marker.getResource(), SpecificationEditor.ID);
        ITextViewer viewer = part.getAdapter(ITextViewer.class);
        if (viewer != null
            && part instanceof ITextEditorExtension2 editor
            && editor.validateEditorInputState()
            && viewer.getDocument().get().equals(text)) {
          Edits.apply(viewer, List.of(fix.edit()));
        }
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
