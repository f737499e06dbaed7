package org.telaio.dsl;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.service.DispatchingProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.xtext.ContextualParser;
import org.telaio.dsl.xtext.LinkMessages;
import org.telaio.dsl.xtext.ResourceIssues;
import org.telaio.dsl.xtext.Terminals;
import org.telaio.dsl.xtext.TextResource;
import org.telaio.dsl.xtext.TextSerializer;

/** Binds the language's own lexer, messages, checks and layout. */
public class TelaioRuntimeModule extends AbstractTelaioRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ContextualParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Terminals.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return TextResource.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return TextSerializer.class;
  }

  public Class<? extends ICrossReferenceSerializer> bindICrossReferenceSerializer() {
    return TextSerializer.ReferenceNames.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return LinkMessages.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return ResourceIssues.class;
  }

  public void configureCatalogue(Binder binder) {
    binder.bind(Catalogue.class).toInstance(Catalogue.installed());
  }

  @Override
  public void configureRuntimeEncodingProvider(Binder binder) {
    IEncodingProvider inUtf8 = uri -> "UTF-8";
    binder
        .bind(IEncodingProvider.class)
        .annotatedWith(DispatchingProvider.Runtime.class)
        .toInstance(inUtf8);
  }
}
