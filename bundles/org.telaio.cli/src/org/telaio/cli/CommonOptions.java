package org.telaio.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.telaio.analysis.Language;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads a structure. */
final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change a param. May be repeated.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--exact", description = "Give closed forms. Checks always use them.")
  boolean exact;

  private double budget = ClosedForms.DEFAULT_BUDGET.toSeconds();

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "The time that closed forms may take, in all. Default: 10.")
  void budget(double seconds) {
    if (!(seconds >= 0)) {
      throw new ParameterException(
          command.commandLine(), "--budget is a time in seconds. Give 0 or more.");
    }
    budget = seconds;
  }

  @Option(
      names = "--lang",
      paramLabel = "en|it",
      defaultValue = "en",
      description = "The language of worksheets and reports: English (the default) or Italian.")
  void language(String tag) {
    Language.use(
        Language.tagged(tag)
            .orElseThrow(
                () ->
                    new ParameterException(
                        command.commandLine(),
                        "There is no language '"
                            + tag
                            + "'. Give --lang en for English, or --lang it for Italian.")));
  }

  ClosedForms closedForms(Study study) {
    return new ClosedForms(study, Duration.ofNanos((long) (budget * 1e9)));
  }
}
