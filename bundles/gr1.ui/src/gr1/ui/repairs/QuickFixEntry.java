package gr1.ui.repairs;

import gr1.ui.icons.Icons;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a quick fix list, in the editor or in the Problems view.
 *
 * @param note follows the label in the Problems view, whose dialog shows nothing but labels
 * @param html what is shown beside the entry
 * @param relevance the Problems view puts the highest first
 */
public record QuickFixEntry(
    String label, String note, @Nullable String html, String icon, int relevance, Runnable action)
    implements ICompletionProposal, IMarkerResolution2, IMarkerResolutionRelevance {
  @Override
  public String getLabel() {
    return note.isEmpty() ? label : label + "   —   " + note;
  }

  @Override
  public String getDisplayString() {
    return label;
  }

  @Override
  public @Nullable String getDescription() {
    return html;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return html;
  }

  @Override
  public Image getImage() {
    return Icons.image(icon);
  }

  @Override
  public int getRelevanceForResolution() {
    return relevance;
  }

  @Override
  public void run(IMarker marker) {
    action.run();
  }

  @Override
  public void apply(IDocument document) {
    action.run();
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
