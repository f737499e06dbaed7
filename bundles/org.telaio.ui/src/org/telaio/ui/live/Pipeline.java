package org.telaio.ui.live;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.engine.Verdict;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.drawing.Sketch;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.report.Summary;
import org.telaio.ui.live.Snapshot.Page;
import org.telaio.ui.live.Snapshot.Sheet;
import org.telaio.ui.live.Snapshot.Solution;
import org.telaio.ui.live.Snapshot.Stage;

/** Works through one text. It publishes the numbers first, and the formulas when they come. */
final class Pipeline {
  /** Larger frames are drawn before they are solved, and get no formulas or readouts. */
  private static final int MOST_QUICK_MEMBERS = 300;

  private final Study study;
  private final Session numbers;
  private final Loading loading;
  private final List<Study.Task> tasks;
  private final Set<Diagnostic> diagnostics;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Consumer<Snapshot> audience;

  private Pipeline(
      Study study, String loadingName, List<Diagnostic> found, Consumer<Snapshot> audience) {
    this.study = study;
    this.numbers = Session.inNumbers(study);
    this.loading = study.frame().loading(loadingName).orElseGet(study.frame()::allLoads);
    this.tasks =
        study.frame().members().isEmpty()
            ? List.of()
            : Stream.concat(study.defaultTasks(loading.name()).stream(), study.tasks().stream())
                .toList();
    this.diagnostics = new LinkedHashSet<>(found);
    this.audience = audience;
  }

  static void run(
      String text,
      String loading,
      Catalogue catalogue,
      Optional<Solution> previous,
      Consumer<Snapshot> audience) {
    Loader.Loaded loaded = Loader.load(text, catalogue);
    Optional<Navigation> navigation = Optional.of(new Navigation(text, loaded));
    Consumer<Snapshot> withNames = snapshot -> audience.accept(snapshot.with(navigation));
    List<Diagnostic> found =
        Stream.concat(loaded.diagnostics().stream(), catalogue.problems().stream()).toList();
    loaded
        .study()
        .ifPresentOrElse(
            study -> new Pipeline(study, loading, found, withNames).solve(),
            () -> withNames.accept(new Snapshot(Stage.DONE, true, found, List.of(), previous)));
  }

  private void publish(Stage stage, Solution solution) {
    diagnostics.addAll(numbers.remarks());
    audience.accept(
        new Snapshot(
            stage, false, List.copyOf(diagnostics), List.copyOf(verdicts), Optional.of(solution)));
  }

  private void solve() {
    boolean small = study.frame().members().size() <= MOST_QUICK_MEMBERS;
    if (!small) {
      publish(Stage.SOLVING, solution(Optional.empty(), ""));
    }
    Solution solution;
    try {
      solution =
          solution(tasks.isEmpty() ? Optional.empty() : Optional.of(numbers.statics(loading)), "");
    } catch (Refusal refusal) {
      diagnostics.add(refusal.diagnostic());
      solution = solution(Optional.empty(), refusal.getMessage());
    }
    List<Sheet> sheets = new ArrayList<>(tasks.stream().map(this::inNumbers).toList());
    publish(Stage.FORMULAS, solution.with(solution.numbers(), List.copyOf(sheets)));

    try (ClosedForms closedForms = new ClosedForms(study, ClosedForms.DEFAULT_BUDGET)) {
      study
          .checks()
          .forEach(check -> verdicts.add(Marking.markOrExplain(check, numbers, closedForms)));
      Sketch labelled = small ? withFormulas(solution, closedForms) : solution.numbers();
      publish(Stage.FORMULAS, solution.with(labelled, List.copyOf(sheets)));
      IntStream.range(0, tasks.size())
          .forEach(i -> sheets.set(i, withFormulas(sheets.get(i), tasks.get(i), closedForms)));
      publish(Stage.DONE, solution.with(labelled, List.copyOf(sheets)));
    }
  }

  private Solution solution(Optional<Response> response, String refusal) {
    Frame frame = study.frame();
    Sketch sketch = Sketch.of(numbers.evaluator(), loading, response, EnumSet.allOf(Show.class));
    List<String> names =
        Stream.concat(frame.cases().stream(), frame.combinations().stream())
            .map(Loading::name)
            .toList();
    Map<String, Probe> probes =
        response.filter(any -> frame.members().size() <= MOST_QUICK_MEMBERS).stream()
            .flatMap(
                known ->
                    frame.members().stream()
                        .map(member -> Probe.of(member, numbers.evaluator(), known)))
            .collect(Collectors.toMap(Probe::member, probe -> probe));
    return new Solution(
        names,
        loading.name(),
        sketch,
        sketch,
        response.map(known -> Summary.of(numbers.evaluator(), known)),
        refusal,
        probes,
        List.of());
  }

  private Sketch withFormulas(Solution solution, ClosedForms closedForms) {
    Set<Show> labelled = EnumSet.complementOf(EnumSet.of(Show.DEFORMED));
    return closedForms
        .attempt(
            exact ->
                Sketch.of(
                    exact.evaluator(),
                    loading,
                    solution.summary().map(solved -> exact.statics(loading)),
                    labelled))
        .value()
        .map(sketch -> sketch.completedBy(solution.numbers()))
        .orElse(solution.numbers());
  }

  private Sheet inNumbers(Study.Task task) {
    try {
      return new Sheet(study.titleOf(task), page(numbers, task), Optional.empty(), "");
    } catch (Refusal refusal) {
      if (diagnostics.stream().noneMatch(known -> known.message().equals(refusal.getMessage()))) {
        diagnostics.add(refusal.diagnostic());
      }
      Page reason = new Page(List.of(new Step.Sentence(Text.of(refusal.getMessage()))), List.of());
      return new Sheet(study.titleOf(task), reason, Optional.of(reason), "");
    }
  }

  private Sheet withFormulas(Sheet sheet, Study.Task task, ClosedForms closedForms) {
    if (sheet.formulas().isPresent()) {
      return sheet;
    }
    ClosedForms.Outcome<Page> outcome = closedForms.attempt(exact -> page(exact, task));
    List<Sketch> plain = sheet.numbers().figures();
    Optional<Page> formulas =
        outcome
            .value()
            .map(
                page -> {
                  List<Sketch> figures =
                      IntStream.range(0, page.figures().size())
                          .mapToObj(
                              i ->
                                  plain.size() == page.figures().size()
                                      ? page.figures().get(i).completedBy(plain.get(i))
                                      : page.figures().get(i))
                          .toList();
                  return new Page(ClosedForms.withNote(page.steps(), outcome.note()), figures);
                });
    return new Sheet(
        sheet.title(), sheet.numbers(), formulas, formulas.isPresent() ? "" : outcome.note());
  }

  private static Page page(Session session, Study.Task task) {
    List<Step> steps = session.worksheet(task).steps();
    Stream<Step.Figure> figures =
        steps.stream().filter(Step.Figure.class::isInstance).map(Step.Figure.class::cast);
    return new Page(
        steps,
        session.guarded(
            task,
            () ->
                figures
                    .map(
                        figure ->
                            Sketch.of(
                                figure.evaluator(),
                                figure.loading(),
                                figure.response(),
                                figure.shown()))
                    .toList()));
  }
}
