package org.telaio.cli;

import java.util.concurrent.Callable;
import org.telaio.analysis.Detail;
import org.telaio.report.export.Drawings;
import org.telaio.report.export.PictureFiles;
import org.telaio.report.export.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telaio draw}. */
@Command(name = "draw", description = "Draw the structure, a diagram or a mode to a file.")
final class DrawCommand implements Callable<Integer> {

  private final Console console;

  @Mixin CommonOptions options;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .svg, .png or .pdf.")
  String output;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description =
          "N, V, M, deformed, reactions or loads, alone or as in snow.M; a mode, as in b.mode(1);"
              + " or the name of an analysis. Default: loads.")
  String what = "";

  DrawCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return Export.run(
        console,
        options,
        Detail.NORMAL,
        file,
        output,
        target -> SafeFile.extension(target, new PictureFiles(console.catalogue()).formats()),
        (loaded, working, target) -> Drawings.write(working, what, loaded::query, target));
  }
}
