package org.telaio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Json;
import org.telaio.report.PlainText;
import org.telaio.report.Summary;
import org.telaio.report.compose.ProblemText;
import org.telaio.report.compose.StudySolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telaio run}. */
@Command(name = "run", description = "Run a file's analyses, and print their worked steps.")
final class RunCommand implements Callable<Integer> {
  private final Console console;
  private final List<Object> results = new ArrayList<>();

  @Mixin CommonOptions options;

  @Parameters(paramLabel = "FILE")
  String file;

  @Option(names = "--only", paramLabel = "NAME", description = "Run just this analysis.")
  String only = "";

  @Mixin DetailOption detail;

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Optional<Study> study = console.load(file, options.settings).flatMap(Loader.Loaded::study);
    study.ifPresent(this::runAll);
    if (options.json) {
      Optional<Frame> frame = study.map(Study::frame);
      Object units =
          Json.orNull(
              frame
                  .flatMap(Frame::units)
                  .map(names -> Json.object("force", names.force(), "length", names.length())));
      console.print(
          Json.write(
              Json.object(
                  "title",
                  frame.map(Frame::title).orElse(""),
                  "units",
                  units,
                  "analyses",
                  results,
                  "diagnostics",
                  console.diagnosticsAsJson())));
    }
    return console.exitCode();
  }

  private void runAll(Study study) {
    List<Study.Task> tasks =
        console.attempt(Source.NONE, "", () -> StudySolver.chosen(study, only)).orElse(List.of());
    if (!options.json && !study.frame().title().isEmpty() && !tasks.isEmpty()) {
      console.print(study.frame().title() + "\n");
    }
    Session numbers = Session.inNumbers(study);
    if (!options.json && !tasks.isEmpty()) {
      ProblemText.of(numbers).forEach(paragraph -> console.print(paragraph + "\n"));
    }
    try (ClosedForms closedForms = options.closedForms(study)) {
      for (Study.Task task : tasks) {
        console
            .attempt(task.source(), "", () -> steps(numbers, task))
            .ifPresent(
                worksheet ->
                    print(
                        numbers,
                        task,
                        options.exact ? exact(closedForms, task, worksheet, study) : worksheet));
        console.report(
            numbers.remarks().stream()
                .filter(remark -> options.json || remark.severity() != Diagnostic.Severity.NOTE)
                .toList());
        // An analysis may explain on its sheet why it has no answer.
        if (numbers.remarks().stream().anyMatch(Diagnostic::isError)) {
          console.fail(Console.UNSOLVABLE);
        }
      }
    }
  }

  /**
   * JSON is for programs: it keeps to the file's units, and has every step unless told otherwise.
   */
  private Worksheet steps(Session session, Study.Task task) {
    return options.json
        ? session.worksheet(task, detail.given.orElse(Detail.FULL))
        : session.page(task, detail.level());
  }

  private Worksheet exact(
      ClosedForms closedForms, Study.Task task, Worksheet inNumbers, Study study) {
    ClosedForms.Outcome<Worksheet> outcome = closedForms.attempt(session -> steps(session, task));
    // Nobody asked for the course's method, so its page alone says what it lacks.
    boolean asked = study.tasks().contains(task) || study.defaultTasks("").contains(task);
    if (outcome.value().isEmpty() && asked) {
      console.report(List.of(Diagnostic.note("no-closed-form", outcome.note(), task.source())));
      return inNumbers;
    }
    return new Worksheet(
        ClosedForms.withNote(outcome.value().orElse(inNumbers).steps(), outcome.note()));
  }

  private void print(Session numbers, Study.Task task, Worksheet worksheet) {
    if (options.json) {
      Object quantities =
          Json.orNull(
              numbers
                  .run(task)
                  .quantities()
                  .map(
                      response ->
                          numbers.guarded(
                              task, () -> Json.of(Summary.of(numbers.evaluator(), response)))));
      results.add(
          Json.object(
              "name",
              task.name(),
              "id",
              task.id(),
              "quantities",
              quantities,
              "steps",
              Json.of(worksheet)));
    } else {
      console.print(PlainText.of(numbers.study().titleOf(task), worksheet));
    }
  }
}
