package org.telaio.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Csv;
import org.telaio.report.export.PictureFiles;
import org.telaio.report.export.SafeFile;
import org.telaio.study.Chart;
import org.telaio.study.ParametricStructure;
import org.telaio.study.Row;
import org.telaio.study.Sweep;
import org.telaio.study.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code telaio sweep}. A point that fails is a row like any other, so it leaves the exit code 0.
 */
@Command(
    name = "sweep",
    description = "Vary params, and print a CSV table of expressions such as \"Ry(A)\".",
    preprocessor = SweepCommand.Syntax.class)
final class SweepCommand implements Callable<Integer> {
  /** A sweep is in numbers and gives CSV, and an expression may begin with a minus sign. */
  static final class Syntax implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> words,
        CommandSpec command,
        @Nullable ArgSpec none,
        Map<String, Object> info) {
      Stream.of("--json", "--exact", "--budget").map(command::findOption).forEach(command::remove);
      command
          .parser()
          .unmatchedOptionsArePositionalParams(true)
          .posixClusteredShortOptionsAllowed(false);
      return false;
    }
  }

  private final Console console;
  private int done;
  private int failed;
  private int warned;

  @Spec CommandSpec command;

  @Mixin CommonOptions options;

  @Parameters(index = "0", paramLabel = "FILE")
  String file;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "EXPR")
  List<String> expressions;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=FROM:TO:N",
      description = "Give a param N values from FROM to TO. Repeat it for a grid.")
  List<String> ranges;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the table to a file.")
  Optional<String> output = Optional.empty();

  @Option(
      names = "--plot",
      paramLabel = "OUT",
      description = "Also plot against the first param, as SVG, PNG or PDF.")
  Optional<String> plot = Optional.empty();

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    for (String word : Stream.concat(Stream.of(file), expressions.stream()).toList()) {
      if (word.matches("--\\p{Alpha}.*")) {
        throw new ParameterException(command.commandLine(), "Unknown option " + word + ".");
      }
    }
    console
        .load(file, options.settings)
        .flatMap(this::prepare)
        .ifPresent(sweep -> console.attempt(Source.NONE, "", () -> withProgress(() -> run(sweep))));
    summarise();
    return console.exitCode();
  }

  private Optional<Sweep> prepare(Loader.Loaded loaded) {
    return console
        .attempt(Source.NONE, "", () -> TextFile.read(Console.path(file)).text())
        .flatMap(text -> prepare(new ParametricStructure(text, options.settings, loaded)));
  }

  /** Finds every mistake before the first row. */
  private Optional<Sweep> prepare(ParametricStructure specimen) {
    List<Variation> variations =
        ranges.stream()
            .flatMap(
                range ->
                    console
                        .attempt(
                            Source.NONE,
                            "In --vary " + range + ": ",
                            () -> Variation.parse(range, specimen))
                        .stream())
            .toList();
    List<Expr> quantities =
        expressions.stream()
            .flatMap(text -> console.attempt(specimen.ask(text), specimen::quantity).stream())
            .toList();
    if (console.exitCode() != 0) {
      return Optional.empty();
    }
    return console.attempt(
        Source.NONE,
        "",
        () -> {
          Sweep sweep = new Sweep(specimen, variations, quantities);
          checkTargets(sweep);
          return sweep;
        });
  }

  private void checkTargets(Sweep sweep) {
    List<Path> targets = Stream.concat(output.stream(), plot.stream()).map(Console::path).toList();
    targets.forEach(target -> SafeFile.check(target, Optional.of(Console.path(file))));
    if (targets.stream().map(target -> target.toAbsolutePath().normalize()).distinct().count()
        < targets.size()) {
      throw Refusal.badInput(
          "usage", "The table and the plot cannot be one file. Give two names.", Source.NONE);
    }
    if (plot.isPresent()) {
      SafeFile.extension(Console.path(plot.get()), new PictureFiles(console.catalogue()).formats());
      Chart.requireReadable(sweep);
    }
  }

  /** Main shows progress only if the output is a terminal too, and a table seldom goes to one. */
  private int withProgress(Supplier<Integer> work) {
    if (System.console() != null || !isErrorATerminal()) {
      return work.get();
    }
    ProgressLine.State line =
        new ProgressLine.State(command.commandLine().getErr(), System::nanoTime);
    try {
      return Progress.during(line::show, work);
    } finally {
      line.wipe();
    }
  }

  private static boolean isErrorATerminal() {
    try {
      return Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException pipeOrNoSuchDevice) {
      return false;
    }
  }

  /** Gives the number of rows, which falls short if the table's reader has gone, as head does. */
  private int run(Sweep sweep) {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    Consumer<List<?>> write =
        fields -> {
          if (output.isPresent()) {
            table.writeBytes((Csv.line(fields) + "\n").getBytes(StandardCharsets.UTF_8));
          } else {
            console.print(Csv.line(fields));
          }
        };
    List<Row> plotted = new ArrayList<>();
    write.accept(Row.header(sweep.params(), expressions));
    sweep.run(
        row -> {
          write.accept(row.fields(expressions));
          plot.ifPresent(any -> plotted.add(row));
          failed += row.hasFailed() ? 1 : 0;
          warned += row.warnings().isEmpty() ? 0 : 1;
          Progress.report(Text.of("Solved ", ++done, " of ", sweep.size(), " points"));
          return plot.isPresent() || !command.commandLine().getOut().checkError();
        });
    output.ifPresent(target -> SafeFile.write(Console.path(target), table.toByteArray()));
    plot.ifPresent(
        target ->
            new PictureFiles(console.catalogue())
                .write(new Chart(sweep, expressions, plotted).plot(), Console.path(target)));
    return done;
  }

  private void summarise() {
    List<String> counts = new ArrayList<>();
    if (failed > 0) {
      counts.add("A value is missing at " + failed + " of " + done + " points.");
    }
    if (warned > 0) {
      counts.add("There is a warning at " + warned + " of " + done + " points.");
    }
    if (!counts.isEmpty()) {
      console.report(
          List.of(
              Diagnostic.warning(
                  "failed-points",
                  String.join(" ", counts) + " See the column note.",
                  Source.NONE)));
    }
  }
}
