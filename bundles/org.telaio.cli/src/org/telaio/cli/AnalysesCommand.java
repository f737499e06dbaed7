package org.telaio.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code telaio analyses}. */
@Command(
    name = "analyses",
    description = "List the installed analyses, with their options and results.")
final class AnalysesCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  AnalysesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Descriptor> analyses = console.catalogue().analyses();
    console.report(console.catalogue().problems());
    if (json) {
      console.print(
          Json.write(
              Json.object(
                  "analyses",
                  analyses.stream().map(Json::of).toList(),
                  "diagnostics",
                  console.diagnosticsAsJson())));
    } else {
      analyses.forEach(this::print);
    }
    return console.exitCode();
  }

  private void print(Descriptor analysis) {
    console.print(analysis.id() + ": " + analysis.title() + " (" + analysis.plugin() + ")");
    analysis
        .options()
        .forEach(
            option ->
                line(
                    "option",
                    option.name() + " = " + option.usage(),
                    (option.required() ? "Required. " : "") + option.description()));
    printResults("", analysis.output());
  }

  private void printResults(String path, Descriptor.Output output) {
    if (output.quantities()) {
      line(
          "result",
          path + "QUANTITY",
          output.description().isEmpty()
              ? "Any reaction, displacement or internal action."
              : output.description());
    }
    for (Descriptor.Output part : output.parts()) {
      if (part.isValue()) {
        line("result", path + part.usage(), part.description());
      } else {
        printResults(path + part.usage() + ".", part);
      }
    }
  }

  private void line(String kind, String usage, String description) {
    console.print(
        String.format(Locale.ROOT, "  %s  %-32s %s", kind, usage, description).stripTrailing());
  }
}
