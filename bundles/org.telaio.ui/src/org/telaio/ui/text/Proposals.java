package org.telaio.ui.text;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.telaio.dsl.assist.Completion;
import org.telaio.dsl.assist.Edit;
import org.telaio.ui.live.LiveAnalysis;

/** Hands the language's completions to the source viewer. */
final class Proposals implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Completion.at(viewer.getDocument().get(), offset, LiveAnalysis.catalogue()).stream()
        .map(
            proposal -> {
              String shown =
                  proposal.text().strip()
                      + (proposal.hint().isEmpty() ? "" : "   —  " + proposal.hint());
              return proposal.places().isEmpty()
                  ? new CompletionProposal(
                      proposal.text(),
                      proposal.offset(),
                      offset - proposal.offset(),
                      proposal.text().length(),
                      null,
                      shown,
                      null,
                      null)
                  : template(proposal, viewer.getDocument(), offset);
            })
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal template(
      Completion.Proposal proposal, IDocument document, int offset) {
    List<Edit> variables =
        proposal.places().stream()
            .map(place -> new Edit(place.offset(), place.length(), "${" + place.text() + "}"))
            .toList();
    int length = offset - proposal.offset();
    Template template =
        new Template(
            proposal.text(),
            proposal.hint(),
            "telaio",
            Edit.apply(proposal.text(), variables),
            false);
    return new TemplateProposal(
        template,
        new DocumentTemplateContext(
            new TemplateContextType("telaio"), document, proposal.offset(), length),
        new org.eclipse.jface.text.Region(proposal.offset(), length),
        null);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
