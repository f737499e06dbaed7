package org.telaio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code telaio report}. */
@Command(name = "report", hidden = true)
final class ReportCommand implements Callable<Integer> {
  private final Console console;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.fail(Console.BAD_INPUT);
    return console.exitCode();
  }
}
