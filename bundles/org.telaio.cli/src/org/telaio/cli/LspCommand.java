package org.telaio.cli;

import java.util.concurrent.Callable;
import org.telaio.cli.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code telaio lsp}. */
@Command(
    name = "lsp",
    description = "Serve the language to any editor, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  /** Some editors add this by themselves. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return Server.serve(console.catalogue(), System.in, System.out) ? 0 : 1;
  }
}
