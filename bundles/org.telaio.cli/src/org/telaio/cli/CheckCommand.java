package org.telaio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.engine.Verdict;
import org.telaio.dsl.load.Loader;
import org.telaio.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * {@code telaio check}. A file that cannot be read, and a check that cannot be answered, count as
 * failed.
 */
@Command(name = "check", description = "Mark each check statement in the files.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;
  private final List<Object> marks = new ArrayList<>();
  private int passed;
  private int failed;

  @Mixin CommonOptions options;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  List<String> files;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Object> reports = new ArrayList<>();
    for (String file : files) {
      marks.clear();
      console
          .load(file, options.settings)
          .flatMap(Loader.Loaded::study)
          .ifPresentOrElse(this::markAll, () -> failed++);
      reports.add(
          Json.object(
              "file",
              file,
              "checks",
              List.copyOf(marks),
              "diagnostics",
              console.diagnosticsAsJson()));
    }
    console.print(
        options.json
            ? Json.write(Json.object("files", reports, "passed", passed, "failed", failed))
            : passed + " passed, " + failed + " failed");
    console.fail(failed > 0 ? Console.CHECK_FAILED : 0);
    return console.exitCode();
  }

  private void markAll(Study study) {
    Session numbers = Session.inNumbers(study);
    try (ClosedForms closedForms = options.closedForms(study)) {
      for (Study.Check check : study.checks()) {
        record(
            console
                .attempt(check.source(), "", () -> Marking.mark(check, numbers, closedForms))
                .orElseGet(
                    () -> new Verdict(check, Verdict.Kind.UNANSWERED, "It cannot be answered.")));
      }
    }
    console.report(numbers.remarks());
  }

  private void record(Verdict verdict) {
    passed += verdict.passed() ? 1 : 0;
    failed += verdict.passed() ? 0 : 1;
    Study.Check check = verdict.check();
    marks.add(
        Json.object(
            "check",
            check.text(),
            "line",
            check.source().line(),
            "passed",
            verdict.passed(),
            "code",
            verdict.kind().code(),
            "message",
            verdict.message()));
    if (!options.json) {
      console.print(
          console.place(check.source())
              + (verdict.passed() ? ": ok: " : ": FAILED: ")
              + check.text()
              + (verdict.message().isEmpty() ? "" : "\n    " + verdict.message()));
    }
  }
}
