package org.telaio.dsl.xtext;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.telaio.dsl.load.Names;
import org.telaio.model.Named;

/** Words an unknown name for the linker, as the command line does. */
public class LinkMessages implements ILinkingDiagnosticMessageProvider {
  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    EClass kind = context.getReference().getEReferenceType();
    List<String> known =
        EcoreUtil.getRootContainer(context.getContext()).eContents().stream()
            .filter(kind::isInstance)
            .map(each -> ((Named) each).getName())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return new DiagnosticMessage(
        Names.unknown(kind.getName().toLowerCase(Locale.ROOT), context.getLinkText(), known),
        Severity.ERROR,
        "unknown-name");
  }
}
