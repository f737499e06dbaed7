package org.telaio.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code telaio analyses}. */
@Command(
    name = "analyses",
    description =
        "List the installed analyses, with their options and results, and the statements that plug-ins add.")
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
    List<AttachmentKind> attachments = console.catalogue().attachments();
    console.report(console.catalogue().problems());
    if (json) {
      console.print(
          Json.write(
              Json.object(
                  "analyses",
                  analyses.stream().map(Json::of).toList(),
                  "attachments",
                  attachments.stream().map(AnalysesCommand::json).toList(),
                  "diagnostics",
                  console.diagnosticsAsJson())));
    } else {
      analyses.forEach(this::print);
      attachments.forEach(this::print);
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

  private static List<String> places(AttachmentKind kind) {
    return Stream.of(kind.atNodes() ? "node" : "", kind.onMembers() ? "member" : "")
        .filter(place -> !place.isEmpty())
        .toList();
  }

  private static Object json(AttachmentKind kind) {
    return Json.object(
        "word",
        kind.word(),
        "title",
        kind.title(),
        "plugin",
        kind.plugin(),
        "places",
        places(kind),
        "keys",
        kind.keys().stream()
            .map(
                key ->
                    Json.object(
                        "name",
                        key.name(),
                        "signed",
                        key.signed(),
                        "description",
                        key.description()))
            .toList(),
        "description",
        kind.description());
  }

  private void print(AttachmentKind kind) {
    console.print("statement " + kind.word() + ": " + kind.title() + " (" + kind.plugin() + ")");
    for (String place : places(kind)) {
      line(
          "form  ",
          kind.word() + (place.equals("node") ? " at NODE" : " on MEMBER") + " KEY = ...",
          kind.description());
    }
    kind.keys().forEach(key -> line("key   ", key.name(), key.description()));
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
