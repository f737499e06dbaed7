package org.telaio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code telaio format}. */
@Command(
    name = "format",
    description = "Tidy files in place, keeping their comments, encoding and line ends.")
final class FormatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  List<String> files;

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    for (String name : files) {
      console.turnTo(name);
      console.attempt(Source.NONE, "", () -> format(Console.path(name)));
    }
    return console.exitCode();
  }

  private Path format(Path path) {
    TextFile file = TextFile.read(path);
    List<Edit> edits = Formatter.edits(file.text(), console.catalogue());
    try {
      if (!edits.isEmpty()) {
        file.with(Edit.apply(file.text(), edits)).write(path);
      }
      return path;
    } catch (IOException e) {
      throw Refusal.badInput(
          "unwritable-file",
          "The file cannot be written, and is as it was. Check its permissions and the free space.",
          Source.NONE);
    }
  }
}
