package org.telaio.dsl.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.exchange.TextForm;
import org.telaio.dsl.exchange.XmiReader;
import org.telaio.dsl.exchange.XmiWriter;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.model.Expression;
import org.telaio.model.Structure;

/**
 * Loads, checks, compiles and writes the model of a structure. What cannot be done throws a {@link
 * Refusal}, with the code and message of the command line. The statements and keys that plug-ins
 * declare are those of the running Eclipse platform, or without one those on the class path.
 */
public final class Structures {
  private static final class Installed {
    static final Catalogue CATALOGUE = Catalogue.installed();
  }

  private Structures() {}

  /**
   * Reads a file: XMI if its name ends in .xmi, and else text. Only its syntax and references are
   * checked.
   */
  public static Structure load(Path file) {
    return isXmi(file)
        ? DeepThreads.call(() -> XmiReader.read(TextFile.bytesOf(file)))
        : parse(TextFile.read(file).text());
  }

  /** Reads a text. Only its syntax and references are checked. */
  public static Structure parse(String text) {
    return DeepThreads.call(() -> TextForm.read(text, Installed.CATALOGUE));
  }

  /** Reads one expression, such as {@code -2*q} or {@code 210 [GPa]}, to be put into a model. */
  public static Expression expression(String text) {
    return DeepThreads.call(() -> Loader.expression(text));
  }

  /**
   * Gives the errors, warnings and notes. The checks run in stages, and stop after the first that
   * finds an error.
   */
  public static List<Problem> validate(Structure model) {
    return outcome(model).faults().stream()
        .map(fault -> new Problem(fault.diagnostic(), fault.object()))
        .toList();
  }

  /**
   * Gives the frame that the solvers take, which later changes of the model leave alone. Throws the
   * first error.
   */
  public static Frame compile(Structure model) {
    ModelCompiler.Outcome outcome = outcome(model);
    for (Fault fault : outcome.faults()) {
      if (fault.diagnostic().isError()) {
        throw Refusal.badInput(
            fault.diagnostic().code(),
            fault.placedInWords().message(),
            fault.diagnostic().source());
      }
    }
    return outcome.study().orElseThrow().frame();
  }

  /** Gives the text that a model was read from, or once it is changed one statement to a line. */
  public static String text(Structure model) {
    return TextForm.write(model);
  }

  /** Writes a file in UTF-8, whole or not at all: XMI if its name ends in .xmi, and else text. */
  public static void save(Structure model, Path file) throws IOException {
    String content =
        isXmi(file)
            ? new String(DeepThreads.call(() -> XmiWriter.write(model)), StandardCharsets.UTF_8)
            : text(model);
    TextFile.inUtf8(content).write(file);
  }

  private static ModelCompiler.Outcome outcome(Structure model) {
    return DeepThreads.call(
        () -> ModelCompiler.compile(model, Installed.CATALOGUE, TextForm::quote));
  }

  private static boolean isXmi(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xmi");
  }
}
