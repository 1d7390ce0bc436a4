package gr1.ui.repairs;

import gr1.ui.icons.Icons;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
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
 * @param info what is shown beside the entry
 * @param popup what shows it; null for the platform's, which reads HTML
 * @param relevance the Problems view puts the highest first
 */
public record QuickFixEntry(
    String label,
    String note,
    @Nullable String info,
    @Nullable IInformationControlCreator popup,
    String icon,
    int relevance,
    Runnable action)
    implements ICompletionProposal,
        ICompletionProposalExtension3,
        IMarkerResolution2,
        IMarkerResolutionRelevance {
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
    return info;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return info;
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

  @Override
  public @Nullable IInformationControlCreator getInformationControlCreator() {
    return popup;
  }

  @Override
  public @Nullable CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return null;
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return offset;
  }
}
