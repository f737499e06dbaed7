package org.telaio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.telaio.analysis.Detail;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.export.SafeFile;

/** What {@code report} and {@code draw} share: refuse a bad target first, then load and write. */
final class Export {

  /** Writes the file, given the text that was read. */
  interface Writer {
    void write(Loader.Loaded loaded, StudySolver working, Path target);
  }

  private Export() {}

  static int run(
      Console console,
      CommonOptions options,
      Detail detail,
      String file,
      String output,
      Consumer<Path> format,
      Writer writer) {
    Optional<Path> target =
        console.attempt(Source.NONE, "", () -> target(options, file, output, format));
    Optional<Loader.Loaded> loaded = target.flatMap(any -> console.load(file, options.settings));
    Optional<Study> study = loaded.flatMap(Loader.Loaded::study);
    if (study.isPresent()) {
      try (ClosedForms closedForms = options.closedForms(study.get())) {
        StudySolver working =
            new StudySolver(study.get(), closedForms, StudySolver.Manner.of(options.exact, detail));
        console.attempt(
            Source.NONE,
            "",
            () -> {
              writer.write(loaded.get(), working, target.get());
              return output;
            });
        tell(console, working);
      }
    }
    return console.exitCode();
  }

  private static Path target(
      CommonOptions options, String file, String output, Consumer<Path> format) {
    if (options.json) {
      throw Refusal.badInput(
          "usage",
          "This command writes a file, and prints no JSON. Leave --json out, or use: telaio run --json",
          Source.NONE);
    }
    Path target = Console.path(output);
    format.accept(target);
    SafeFile.check(target, Optional.of(Console.path(file)));
    return target;
  }

  private static void tell(Console console, StudySolver working) {
    for (Refusal refusal : working.refusals()) {
      console.report(List.of(refusal.diagnostic()));
      console.fail(refusal.isUnsolvable() ? Console.UNSOLVABLE : Console.BAD_INPUT);
    }
    console.report(working.remarks());
    if (working.remarks().stream().anyMatch(Diagnostic::isError)) {
      console.fail(Console.UNSOLVABLE);
    }
  }
}
