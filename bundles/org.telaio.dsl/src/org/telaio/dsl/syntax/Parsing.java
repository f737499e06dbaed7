package org.telaio.dsl.syntax;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.OptionalInt;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.telaio.dsl.TelaioStandaloneSetup;

/** The entry to Xtext's parser. Any thread may use it. */
public final class Parsing {
  static {
    // Xtext logs what the loader reports in its own words.
    org.apache.log4j.Logger.getRootLogger().setLevel(org.apache.log4j.Level.OFF);
  }

  private static final Injector INJECTOR =
      new TelaioStandaloneSetup().createInjectorAndDoEMFRegistration();

  private Parsing() {}

  /** The model with its node model; references are left as names in the latter. */
  public static IParseResult parse(String text) {
    return INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }

  /** The offset of the first token at fault, which is past the text if that ends too soon. */
  static OptionalInt firstError(String text) {
    return StreamSupport.stream(parse(text).getSyntaxErrors().spliterator(), false)
        .map(INode::getSyntaxErrorMessage)
        .mapToInt(
            message ->
                message.getIssueData() == null
                    ? Integer.MAX_VALUE
                    : Integer.parseInt(message.getIssueData()[0]))
        .min();
  }
}
