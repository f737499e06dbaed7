package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.engine.Verdict;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.report.document.Report;
import org.telaio.report.document.ReportWords;
import org.telaio.report.type.Characters;

/**
 * Puts a report's chapters together: the model, each analysis, the checks, and the source if it is
 * wanted.
 */
public final class Composer {

  private static final int MOST_SOURCE_LINES = 600;
  private static final int MOST_SOURCE_CHARACTERS = 60_000;
  private static final int MOST_NOTICES = 20;

  /** Worksheets draw no larger frame, so the report does, up to the second number. */
  private static final int MOST_IN_WORKSHEETS = 60;

  private static final int MOST_WITH_DIAGRAMS = 1000;

  private final Origin origin;
  private final StudySolver working;
  private final Study study;
  private final List<Study.Task> tasks;

  public Composer(Origin origin, StudySolver working, List<Study.Task> tasks) {
    this.origin = origin;
    this.working = working;
    this.study = working.study();
    this.tasks = tasks;
  }

  /** Without the solution nothing is solved, so nothing can leak. */
  public Report report(boolean solution, boolean source) {
    String title =
        study.frame().title().isBlank()
            ? origin.name().replaceFirst("(?i)(?<=.)\\.telaio$", "")
            : study.frame().title();
    List<ProblemStatement> questions =
        tasks.stream().map(task -> ProblemStatement.of(study, task)).toList();
    List<Step> model = new ArrayList<>(solution ? notices(origin.problems()) : List.of());
    model.addAll(
        ModelChapter.of(
            working, questions.stream().flatMap(ProblemStatement::data).toList(), solution));
    List<Report.Chapter> chapters = new ArrayList<>();

    if (solution) {
      // Before the worksheets, which may use up the time for closed forms.
      Optional<Report.Chapter> checks = checks();
      Repetitions said = new Repetitions(working);
      tasks.forEach(task -> chapters.add(analysis(task, said)));
      if (!said.wasLinearityAssumed()) {
        ModelChapter.dropLinearity(model, working.numbers());
      }
      checks.ifPresent(chapters::add);
      if (source) {
        chapters.add(source());
      }
    } else {
      chapters.add(
          new Report.Chapter(
              ReportWords.text("questions"),
              IntStream.range(0, questions.size())
                  .<Step>mapToObj(
                      i -> new Step.Sentence(Text.of(i + 1, ". ", questions.get(i).text())))
                  .toList()));
    }
    chapters.add(0, new Report.Chapter(Text.EMPTY, model));
    return new Report(title, chapters);
  }

  private static List<Step> notices(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(each -> each.severity() != Diagnostic.Severity.NOTE)
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST_NOTICES)
        .<Step>map(
            each ->
                new Report.Notice(
                    ReportWords.text(each.isError() ? "refused" : "warning", each.message())))
        .toList();
  }

  private Report.Chapter analysis(Study.Task task, Repetitions said) {
    List<Step> sheet = new ArrayList<>();
    List<Diagnostic> problems =
        working.attempt(
            task,
            () -> {
              sheet.addAll(working.steps(task));
              sheet.addAll(StudySolver.pictures(sheet).isEmpty() ? diagrams(task) : List.of());
            });
    List<Step> steps = new ArrayList<>(notices(problems));
    problems.forEach(problem -> sheet.remove(new Step.Sentence(Text.of(problem.message()))));
    sheet.removeIf(said::isKnown);
    steps.addAll(sheet);
    return new Report.Chapter(Text.of(study.headingOf(task)), steps);
  }

  private List<Step> diagrams(Study.Task task) {
    int size = study.frame().members().size();
    Session numbers = working.numbers();
    Optional<Response> response = numbers.run(task).quantities();
    if (response.isEmpty() || size <= MOST_IN_WORKSHEETS || size > MOST_WITH_DIAGRAMS) {
      return List.of();
    }
    List<Step> steps = new ArrayList<>(List.of(new Step.Heading(ReportWords.text("diagrams"))));
    for (Show show : List.of(Show.N, Show.V, Show.M, Show.DEFORMED)) {
      Step.Figure figure =
          new Step.Figure(
              Text.EMPTY, numbers.evaluator(), study.frame().allLoads(), response, Set.of(show));
      steps.add(numbers.guarded(task, () -> working.picture(figure)));
    }
    return steps;
  }

  private Optional<Report.Chapter> checks() {
    List<Verdict> verdicts = new ArrayList<>();
    for (Study.Check check : study.checks()) {
      if (!asksAnother(check.left()) && !asksAnother(check.right())) {
        Progress.report(ReportWords.text("checks"));
        verdicts.add(Marking.markOrExplain(check, working.numbers(), working.closedForms()));
      }
    }
    long passed = verdicts.stream().filter(Verdict::passed).count();
    Step table =
        new Step.Table(
            ReportWords.text("checks.count", passed, verdicts.size() - passed),
            List.of(ReportWords.text("check"), ReportWords.text("outcome")),
            verdicts.stream()
                .map(
                    verdict ->
                        List.of(
                            Text.of(verdict.check().text()),
                            Text.of(
                                ReportWords.text(verdict.passed() ? "passed" : "failed"),
                                (" " + verdict.message()).stripTrailing())))
                .toList());
    // An inequality is listed for its two sides.
    boolean listed =
        passed < verdicts.size()
            || verdicts.stream().anyMatch(verdict -> !verdict.check().relation().equals("="))
            || working.manner().detail() == Detail.FULL;
    return Optional.of(
            listed
                ? new Report.Chapter(ReportWords.text("checks"), List.of(table))
                : new Report.Chapter(
                    Text.EMPTY,
                    List.of(
                        new Step.Sentence(
                            ReportWords.text(passed == 1 ? "checks.one" : "checks.all", passed)))))
        .filter(any -> !verdicts.isEmpty());
  }

  /** Whether an expression needs an analysis that the report leaves out. */
  private boolean asksAnother(Expr e) {
    return e instanceof Expr.Selection selection
            && selection.owner() instanceof Expr.Name owner
            && study.task(owner.name()).filter(task -> !tasks.contains(task)).isPresent()
        || e.children().stream().anyMatch(this::asksAnother);
  }

  private Report.Chapter source() {
    String text = origin.text().stripTrailing();
    List<String> lines =
        text.substring(0, Math.min(text.length(), MOST_SOURCE_CHARACTERS))
            .lines()
            .limit(MOST_SOURCE_LINES)
            .map(line -> Characters.printable(line.replace("\t", "    ")))
            .toList();
    List<Step> steps = new ArrayList<>();
    if (!origin.changed().isEmpty()) {
      steps.add(
          new Report.Notice(ReportWords.text("source.set", String.join(", ", origin.changed()))));
    }
    steps.add(new Report.Listing(lines));
    if (text.length() > MOST_SOURCE_CHARACTERS || text.lines().count() > lines.size()) {
      steps.add(new Step.Sentence(ReportWords.text("source.more")));
    }
    return new Report.Chapter(ReportWords.text("source"), steps);
  }
}
