package org.telaio.ui.text;

import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.telaio.dsl.assist.Navigation;

/** Offers the quick fixes of the problems on the cursor's line. */
final class Fixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Navigation navigation = SourceCommands.navigation(context.getSourceViewer());
    return navigation.fixes(context.getOffset(), context.getOffset()).stream()
        .map(
            fix ->
                new CompletionProposal(
                    fix.edit().text(),
                    fix.edit().offset(),
                    fix.edit().length(),
                    fix.edit().text().length(),
                    null,
                    fix.title(),
                    null,
                    null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation.getType().equals("error");
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
