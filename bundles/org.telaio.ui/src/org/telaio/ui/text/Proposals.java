package org.telaio.ui.text;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.telaio.dsl.assist.Completion;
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
              return new CompletionProposal(
                  proposal.text(),
                  proposal.offset(),
                  offset - proposal.offset(),
                  proposal.text().length(),
                  null,
                  shown,
                  null,
                  null);
            })
        .toArray(ICompletionProposal[]::new);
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
