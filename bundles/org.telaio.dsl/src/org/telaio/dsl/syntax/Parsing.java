package org.telaio.dsl.syntax;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.StreamSupport;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.telaio.dsl.TelaioStandaloneSetup;

/** The entry to Xtext. Any thread may use it. */
public final class Parsing {
  static {
    // Xtext logs what the loader reports in its own words.
    org.apache.log4j.Logger.getRootLogger().setLevel(org.apache.log4j.Level.OFF);
  }

  private static final Injector INJECTOR =
      new TelaioStandaloneSetup().createInjectorAndDoEMFRegistration();

  private Parsing() {}

  /** Parses a file in a resource of its own, so that its references resolve. */
  public static IParseResult file(String text) {
    XtextResource resource =
        (XtextResource)
            INJECTOR
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("memory:/structure.telaio"));
    try {
      resource.load(
          new LazyStringInputStream(text, StandardCharsets.UTF_8.name()),
          Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource.getParseResult();
  }

  static IParseResult statements(String text) {
    return INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }

  /** The offset of the first token at fault, which is past the text if that ends too soon. */
  static OptionalInt firstError(IParseResult result) {
    return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
        .map(INode::getSyntaxErrorMessage)
        .mapToInt(
            message ->
                message.getIssueData() == null
                    ? Integer.MAX_VALUE
                    : Integer.parseInt(message.getIssueData()[0]))
        .min();
  }
}
