package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.telaio.analysis.Language;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.cli.Main;

/** One run of the command line. */
public record Run(int exitCode, String out, String err) {
  public static Run of(String... arguments) {
    return of(Solved.CATALOGUE, arguments);
  }

  public static Run of(Catalogue catalogue, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(catalogue, new PrintWriter(out), new PrintWriter(err), arguments);
    // --lang is for the whole process, and must not reach the next test.
    Language.use(Language.ENGLISH);
    assertFalse(
        err.toString().contains("\tat ") || err.toString().contains("Telaio itself failed"),
        err.toString());
    return new Run(exitCode, out.toString(), err.toString());
  }
}
