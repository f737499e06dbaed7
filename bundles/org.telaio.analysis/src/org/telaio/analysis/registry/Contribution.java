package org.telaio.analysis.registry;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.telaio.algebra.UndefinedException;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/**
 * A declared exporter, importer or check. Its class is loaded only when it is used.
 *
 * @param id of a file format, the ending of its files' names, in lower case
 * @param content of an exporter: report, results or model
 */
public record Contribution<T>(
    String id, String title, String content, String plugin, Callable<T> factory) {
  /** Runs the plug-in's code, so that its failure is a {@link Refusal} under its name. */
  public <R> R use(Function<T, R> work) {
    try {
      return Objects.requireNonNull(work.apply(factory.call()), "it gave nothing");
    } catch (Refusal | UndefinedException | CancellationException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw Refusal.unsolvable(
          "plugin-failed",
          title
              + ", of the plug-in "
              + plugin
              + ", failed ("
              + causeOf(e)
              + "). Update that plug-in, or tell its authors.",
          Source.NONE);
    }
  }

  /** One line on a failure, and no stack trace. */
  public static String causeOf(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName())
        .lines()
        .findFirst()
        .orElse("");
  }
}
