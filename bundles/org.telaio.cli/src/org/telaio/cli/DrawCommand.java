package org.telaio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code telaio draw}. */
@Command(name = "draw", hidden = true)
final class DrawCommand implements Callable<Integer> {
  private final Console console;

  DrawCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.fail(Console.BAD_INPUT);
    return console.exitCode();
  }
}
