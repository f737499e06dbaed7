package org.telaio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code telaio sweep}. */
@Command(name = "sweep", hidden = true)
final class SweepCommand implements Callable<Integer> {
  private final Console console;

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.fail(Console.BAD_INPUT);
    return console.exitCode();
  }
}
