package gr1.ui.editor;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.ProblemFix;
import gr1.lang.ide.Range;
import gr1.ui.analysis.SpecFile;
import gr1.ui.ids.Ids;
import gr1.ui.repairs.QuickFixEntry;
import gr1.ui.repairs.RepairResolutions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Ctrl+1: the fixes for the problems at the caret, then the repairs. */
final class QuickFixProcessor implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    String text = viewer.getDocument().get();
    List<Diagnosis> diagnoses = LiveText.of(viewer).diagnoses().await().orElse(List.of());
    Stream<ICompletionProposal> fixes =
        Diagnosis.fixesAt(diagnoses, text, context.getOffset()).stream()
            .map(fix -> entry(viewer, text, fix));
    List<QuickFixEntry> repairs =
        repairable(context)
            .map(file -> RepairResolutions.of(file, context.getOffset()))
            .orElse(List.of());
    return Stream.concat(fixes, repairs.stream()).toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && MarkerUtilities.isMarkerType(marked.getMarker(), Ids.MARKER)
        && IDE.getMarkerHelpRegistry().hasResolutions(marked.getMarker());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return repairable(context).isPresent();
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private static Optional<SpecFile> repairable(IQuickAssistInvocationContext context) {
    return SpecFile.of(context.getSourceViewer().getDocument())
        .filter(
            file ->
                SERVICE
                    .analyses()
                    .callsForRepair(file, new Range(Math.max(0, context.getOffset()), 0)));
  }

  private static ICompletionProposal entry(ISourceViewer viewer, String text, ProblemFix fix) {
    Runnable apply = () -> Edits.applyIfUnchanged(viewer, text, List.of(fix.edit()));
    return new QuickFixEntry(
        fix.label(), "", fix.preview(text), PlainPopup.Look.CODE, "fix", 0, apply);
  }
}
