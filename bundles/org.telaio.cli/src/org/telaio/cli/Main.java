package org.telaio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.telaio.analysis.Progress;
import org.telaio.analysis.registry.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of every command but the workbench. */
@Command(
    name = "telaio",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    version = "Telaio 0.1.0",
    description = "Plane structures, solved in closed form.",
    footerHeading = "%n",
    footer = {
      "telaio [FILE] opens the workbench.",
      "Exit codes: 0 done, 1 a check failed, 2 bad file or usage, 3 cannot be solved."
    })
public final class Main {
  private static final long STACK_BYTES = 512L << 20;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    PrintWriter out =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    PrintWriter err =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
            true);
    // Long sums and chains of lets are read by recursion.
    Thread work =
        new Thread(
            null,
            () ->
                System.exit(
                    System.console() == null
                        ? run(Catalogue.fromClassPath(), out, err, arguments)
                        : runOnTerminal(out, err, arguments)),
            "telaio",
            STACK_BYTES);
    work.start();
    work.join();
  }

  private static int runOnTerminal(PrintWriter out, PrintWriter err, String... arguments) {
    ProgressLine.State line = new ProgressLine.State(err, System::nanoTime);
    int code =
        Progress.during(
            line::show,
            () ->
                run(
                    Catalogue.fromClassPath(),
                    new PrintWriter(new ProgressLine(out, line)),
                    new PrintWriter(new ProgressLine(err, line), true),
                    arguments));
    line.wipe();
    return code;
  }

  static int run(Catalogue catalogue, PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(catalogue, out, err);
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(console))
            .addSubcommand(new EvalCommand(console))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new ReportCommand(console))
            .addSubcommand(new DrawCommand(console))
            .addSubcommand(new SweepCommand(console))
            .addSubcommand(new AnalysesCommand(console))
            .addSubcommand(new FormatCommand(console))
            .addSubcommand(new LspCommand(console));
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    // An expression may begin with a minus sign.
    line.getSubcommands()
        .get("eval")
        .setUnmatchedOptionsArePositionalParams(true)
        .setPosixClusteredShortOptionsAllowed(false);
    line.setParameterExceptionHandler(
        (fault, given) -> {
          err.println("telaio: error: " + fault.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
          err.println(
              "See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
          return Console.BAD_INPUT;
        });
    line.setExecutionExceptionHandler((fault, command, parsed) -> crash(err, fault));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "telaio: error: Out of memory. Give Telaio more, as in: TELAIO_JAVA_OPTIONS=-Xmx8g telaio ...");
      return Console.UNSOLVABLE;
    } catch (StackOverflowError e) {
      return crash(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int crash(PrintWriter err, Throwable fault) {
    err.println(
        "telaio: error: Telaio itself failed (" + fault + "). Please report this, with the file.");
    return Console.UNSOLVABLE;
  }
}
