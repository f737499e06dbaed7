package org.telaio.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.telaio.analysis.Detail;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.extension.Importer;
import org.telaio.analysis.registry.Contribution;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.compose.Origin;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.export.Reports;
import org.telaio.report.export.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telaio convert}: an importer gives the text, which is checked and goes to an exporter. */
@Command(name = "convert", description = "Turn a structure's text into XMI, or XMI into text.")
final class ConvertCommand implements Callable<Integer> {
  private static final int LONGEST_QUOTE = 60;

  private final Console console;

  @Parameters(paramLabel = "IN", description = "A .telaio or .xmi file.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .telaio or .xmi.")
  String output = "";

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console
        .attempt(Source.NONE, "", this::target)
        .ifPresent(
            target -> {
              console.turnTo(input);
              console.report(console.catalogue().problems());
              console.attempt(Source.NONE, "", () -> convert(target));
            });
    return console.exitCode();
  }

  private Contribution<Importer> importer() {
    List<Contribution<Importer>> known = console.catalogue().importers();
    List<String> endings = known.stream().map(Contribution::id).toList();
    return known.get(endings.indexOf(SafeFile.extension(Console.path(input), endings)));
  }

  private Path target() {
    Path target = Console.path(output);
    importer();
    Reports.exporter(target, console.catalogue(), "model");
    SafeFile.check(target, Optional.of(Console.path(input)));
    return target;
  }

  private Path convert(Path target) {
    Path file = Console.path(input);
    Contribution<Importer> format = importer();
    byte[] content = TextFile.bytesOf(file);
    String text = format.use(importer -> importer.read(content));
    Loader.Loaded loaded = Loader.load(text, console.catalogue());
    List<String> lines = text.lines().toList();
    console.report(
        format.id().equals("telaio")
            ? loaded.diagnostics()
            : loaded.diagnostics().stream().map(problem -> quoting(problem, lines)).toList());
    Optional<Study> study = loaded.study();
    if (study.isEmpty()) {
      console.fail(Console.BAD_INPUT);
      return target;
    }
    try (ClosedForms unused = new ClosedForms(study.get(), Duration.ZERO)) {
      Reports.writeModel(
          new Origin(file.getFileName().toString(), text, Set.of(), loaded.diagnostics()),
          new StudySolver(study.get(), unused, StudySolver.Manner.of(false, Detail.NORMAL)),
          target);
    }
    return target;
  }

  /** The lines of an imported text are not those of its file, so the statement is quoted. */
  private static Diagnostic quoting(Diagnostic problem, List<String> lines) {
    int line = problem.source().line();
    if (line < 1 || line > lines.size()) {
      return problem;
    }
    String statement = lines.get(line - 1).strip();
    String quote =
        statement.length() > LONGEST_QUOTE
            ? statement.substring(0, LONGEST_QUOTE) + "…"
            : statement;
    return new Diagnostic(
        problem.severity(),
        problem.code(),
        "In \"" + quote + "\": " + problem.message(),
        Source.NONE);
  }
}
