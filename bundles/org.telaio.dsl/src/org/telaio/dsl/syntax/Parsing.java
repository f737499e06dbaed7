package org.telaio.dsl.syntax;

import com.google.inject.Injector;
import java.io.StringReader;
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
}
