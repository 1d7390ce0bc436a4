package gr1.ui.editor;

import gr1.lang.ide.Completion;
import gr1.lang.ide.Proposal;
import gr1.lang.ide.Range;
import gr1.ui.icons.Icons;
import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContext;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** Offers names, keywords and templates. The Generic Editor asks off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
  private final TemplateContextType templates = new TemplateContextType("gr1.ui.templates");

  /** Lets templates say where the caret ends. */
  public CompletionProcessor() {
    templates.addResolver(new GlobalTemplateVariables.Cursor());
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    List<Proposal> proposals =
        LiveText.find(viewer)
            .flatMap(live -> live.index().await())
            .map(index -> Completion.at(index, offset))
            .orElse(List.of());
    return proposals.stream()
        .map(proposal -> new Entry(proposal, context(viewer, proposal.replaced())))
        .toArray(ICompletionProposal[]::new);
  }

  private TemplateContext context(ITextViewer viewer, Range replaced) {
    return new DocumentTemplateContext(templates, viewer.getDocument(), Edits.position(replaced));
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int at) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  private static final class Entry extends TemplateProposal
      implements ICompletionProposalExtension6 {
    private final Proposal proposal;

    Entry(Proposal proposal, TemplateContext context) {
      super(
          new Template(
              proposal.label(), "", context.getContextType().getId(), proposal.snippet(), false),
          context,
          Edits.region(proposal.replaced()),
          null);
      this.proposal = proposal;
      setInformationControlCreator(
          proposal.kind() == null ? PlainPopup.Look.CODE : PlainPopup.Look.TITLED);
    }

    @Override
    public StyledString getStyledDisplayString() {
      return Labels.styled(proposal.kind(), proposal.label(), proposal.detail());
    }

    @Override
    public String getDisplayString() {
      return getStyledDisplayString().getString();
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return proposal.documentation().isEmpty() ? null : proposal.documentation();
    }

    @Override
    public Image getImage() {
      if (proposal.kind() != null) {
        return Labels.icon(proposal.kind());
      }
      return Icons.image(proposal.isTemplate() ? "template" : "keyword");
    }
  }
}
