package org.telaio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.telaio.analysis.Progress;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.syntax.ModelReader;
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

  /** Declared for the help's sake: {@link PluginFolders} has taken it out by then. */
  @CommandLine.Option(
      names = PluginFolders.OPTION,
      paramLabel = "FOLDER",
      scope = ScopeType.INHERIT,
      description = "Load the plug-ins in this folder too. May be repeated.")
  List<String> plugins = List.of();

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    // EMF takes as long to start as the plug-ins and the options take to read, so they overlap.
    DeepThreads.named("Telaio warm-up").newThread(() -> ModelReader.read("")).start();
    PrintWriter out =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    PrintWriter err =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
            true);
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Thread work =
        DeepThreads.named("telaio")
            .newThread(
                () ->
                    System.exit(
                        System.console() == null
                            ? runWithPlugins(out, err, arguments)
                            : runOnTerminal(out, err, arguments)));
    work.start();
    work.join();
  }

  private static int runOnTerminal(PrintWriter out, PrintWriter err, String... arguments) {
    ProgressLine.State line = new ProgressLine.State(err, System::nanoTime);
    int code =
        Progress.during(
            line::show,
            () ->
                runWithPlugins(
                    new PrintWriter(new ProgressLine(out, line)),
                    new PrintWriter(new ProgressLine(err, line), true),
                    arguments));
    line.wipe();
    return code;
  }

  public static int runWithPlugins(PrintWriter out, PrintWriter err, String... arguments) {
    PluginFolders plugins = PluginFolders.in(arguments);
    Optional<String> fault = plugins.fault();
    if (fault.isPresent()) {
      err.println("telaio: error: " + fault.get());
      return Console.BAD_INPUT;
    }
    return run(
        Catalogue.withDropins(plugins.paths()),
        out,
        err,
        plugins.otherArguments().toArray(String[]::new));
  }

  public static int run(
      Catalogue catalogue, PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(catalogue, out, err);
    CommandLine line = new CommandLine(new Main());
    commands(console, arguments).forEach(line::addSubcommand);
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    // An expression may begin with a minus sign.
    Optional.ofNullable(line.getSubcommands().get("eval"))
        .ifPresent(
            eval ->
                eval.setUnmatchedOptionsArePositionalParams(true)
                    .setPosixClusteredShortOptionsAllowed(false));
    line.setParameterExceptionHandler(
        (fault, given) -> {
          err.println("telaio: error: " + fault.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
          err.println(
              "See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
          return Console.BAD_INPUT;
        });
    line.setExecutionExceptionHandler((fault, command, parsed) -> crash(err, fault));
    if (List.of(arguments).indexOf("lsp") == 0) {
      // An editor shows the server's standard error in its log.
      console.report(catalogue.problems());
    }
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

  /** Only the one that is asked for, if one is: picocli is slow to read a command's options. */
  private static List<Object> commands(Console console, String... arguments) {
    List<Object> all =
        List.of(
            new RunCommand(console),
            new EvalCommand(console),
            new CheckCommand(console),
            new ReportCommand(console),
            new DrawCommand(console),
            new SweepCommand(console),
            new AnalysesCommand(console),
            new FormatCommand(console),
            new ConvertCommand(console),
            new LspCommand(console));
    String asked = arguments.length == 0 ? "" : arguments[0];
    return all.stream()
        .filter(command -> command.getClass().getAnnotation(Command.class).name().equals(asked))
        .findFirst()
        .map(List::of)
        .orElse(all);
  }

  private static int crash(PrintWriter err, Throwable fault) {
    err.println(
        "telaio: error: Telaio itself failed (" + fault + "). Please report this, with the file.");
    return Console.UNSOLVABLE;
  }
}
