package gr1.ui.repairs;

import gr1.lang.source.LineMap;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.SpecFile;
import gr1.ui.markers.Finding;
import gr1.ui.markers.Findings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Ctrl+1 on a line that holds the verdict or a core guarantee, in the workspace or outside it. */
public final class RepairAssistProcessor implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    return markedFile(context).map(Fixes::of).orElse(List.of()).toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return markedFile(context).isPresent();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && Finding.callsForRepair(
            String.valueOf(MarkerUtilities.getMarkerType(marked.getMarker())));
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private static Optional<SpecFile> markedFile(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    LineMap lines = new LineMap("", document.get());
    int line = lines.line(Math.max(0, context.getOffset()));
    return SpecFile.of(document)
        .filter(
            file ->
                Findings.placed(Analyses.get(file)).entrySet().stream()
                    .filter(place -> Finding.callsForRepair(place.getKey().type()))
                    .map(Map.Entry::getValue)
                    .anyMatch(span -> span.line() <= line && line <= lines.line(span.end())));
  }
}
