package org.telaio.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.telaio.dsl.exchange.TextForm;
import org.telaio.dsl.exchange.XmiReader;
import org.telaio.dsl.exchange.XmiWriter;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.dsl.load.TextFile;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Structure;
import org.telaio.report.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telaio convert}. */
@Command(name = "convert", description = "Turn a structure's text into XMI, or XMI into text.")
final class ConvertCommand implements Callable<Integer> {
  private static final List<String> FORMS = List.of("telaio", "xmi");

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
              console
                  .attempt(Source.NONE, "", this::read)
                  .flatMap(model -> model)
                  .ifPresent(model -> console.attempt(Source.NONE, "", () -> write(model, target)));
            });
    return console.exitCode();
  }

  private static boolean isXmi(Path file) {
    return SafeFile.extension(file, FORMS).equals("xmi");
  }

  private Path target() {
    Path target = Console.path(output);
    Stream.of(Console.path(input), target).forEach(file -> SafeFile.extension(file, FORMS));
    SafeFile.check(target, Optional.of(Console.path(input)));
    return target;
  }

  /** Empty if the structure has errors, which are reported. */
  private Optional<Structure> read() {
    Path file = Console.path(input);
    if (!isXmi(file)) {
      String text = TextFile.read(file).text();
      return accepts(Loader.load(text, console.catalogue()).diagnostics())
          ? Optional.of(TextForm.read(text, console.catalogue()))
          : Optional.empty();
    }
    Structure model = XmiReader.read(TextFile.bytesOf(file));
    List<Fault> faults =
        ModelCompiler.compile(model, console.catalogue(), TextForm::quote).faults();
    return accepts(faults.stream().map(Fault::placedInWords).toList())
        ? Optional.of(model)
        : Optional.empty();
  }

  private boolean accepts(List<Diagnostic> problems) {
    console.report(problems);
    boolean sound = problems.stream().noneMatch(Diagnostic::isError);
    if (!sound) {
      console.fail(Console.BAD_INPUT);
    }
    return sound;
  }

  private static Path write(Structure model, Path target) {
    SafeFile.write(
        target,
        isXmi(target)
            ? XmiWriter.write(model)
            : TextForm.write(model).getBytes(StandardCharsets.UTF_8));
    return target;
  }
}
