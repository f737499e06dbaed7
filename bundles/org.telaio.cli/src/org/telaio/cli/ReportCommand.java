package org.telaio.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.report.compose.Origin;
import org.telaio.report.document.Paper;
import org.telaio.report.export.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telaio report}. */
@Command(name = "report", description = "Write the model and its worked solution to a file.")
final class ReportCommand implements Callable<Integer> {

  private final Console console;

  @Mixin CommonOptions options;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .pdf, .html, .tex, .md, or .csv for the results alone.")
  String output;

  @Option(names = "--only", paramLabel = "NAME", description = "Report just this analysis.")
  String only = "";

  @Option(
      names = {"--no-solution", "--exercise"},
      description = "Leave the solution out, giving an exercise sheet.")
  boolean exercise;

  @Mixin DetailOption detail;

  @Option(names = "--source", description = "End with the file's text.")
  boolean source;

  @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (the default) or letter.")
  Paper paper = Paper.A4;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Reports.Scope scope = new Reports.Scope(only, !exercise, source, paper);
    return Export.run(
        console,
        options,
        detail.level(),
        file,
        output,
        target -> Reports.format(target, scope, console.catalogue()),
        (loaded, working, target) -> Reports.write(origin(loaded), working, scope, target));
  }

  private Origin origin(Loader.Loaded loaded) {
    Path path = Console.path(file);
    return new Origin(
        path.getFileName().toString(),
        TextFile.read(path).text(),
        options.settings.keySet(),
        loaded.diagnostics());
  }
}
