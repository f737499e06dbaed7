package org.telaio.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.telaio.dsl.syntax.ContextualParser;

/** Binds the language's own lexer, and leaves the wording of errors to the loader. */
public class TelaioRuntimeModule extends AbstractTelaioRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ContextualParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return VerbatimValues.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ContextualParser.ErrorPlaces.class;
  }

  public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProviderToInstance() {
    return context -> null;
  }

  /** Xtext's own converters would read Java's escapes in a title. */
  public static class VerbatimValues extends AbstractDeclarativeValueConverterService {}
}
