package org.telaio.ui.live;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.CourseMethod;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.engine.Verdict;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.drawing.Style;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.report.Summary;
import org.telaio.report.compose.ProblemText;
import org.telaio.ui.live.Snapshot.Page;
import org.telaio.ui.live.Snapshot.Picture;
import org.telaio.ui.live.Snapshot.Sheet;
import org.telaio.ui.live.Snapshot.Solution;
import org.telaio.ui.live.Snapshot.Stage;

/** Works through one text. It publishes the picture, then the other numbers, then the formulas. */
final class Pipeline {
  /** Larger frames are drawn before they are solved, and get no formulas or readouts. */
  private static final int MOST_QUICK_MEMBERS = 1000;

  /** While a drag or a burst of keys goes on, only pictures are made. */
  private static final int LULL_MILLIS = 80;

  /** A longer text takes so long to read that it waits for a pause in the typing. */
  private static final int LONGEST_READ_AT_ONCE = 200_000;

  private static final int TYPING_PAUSE_MILLIS = 250;

  /** A half-typed statement is not yet an error. */
  private static final int BEFORE_ERRORS_MILLIS = 250;

  /**
   * What is wanted.
   *
   * @param previous stands in for what has not been worked out yet
   */
  record Order(
      String text,
      String loading,
      Set<Show> shown,
      Style style,
      Unfolding unfolding,
      Optional<Solution> previous) {}

  private final Order order;
  private final Study study;
  private final Session numbers;
  private final Loading loading;
  private final List<Study.Task> tasks;
  private final Set<Diagnostic> diagnostics;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Consumer<Snapshot> audience;
  private final boolean small;
  private String refusal = "";

  private Pipeline(Order order, Study study, List<Diagnostic> found, Consumer<Snapshot> audience) {
    this.order = order;
    this.study = study;
    this.numbers = Session.inNumbers(study);
    this.loading = study.frame().loading(order.loading).orElseGet(study.frame()::allLoads);
    this.tasks =
        study.frame().members().isEmpty()
            ? new ArrayList<>()
            : Stream.concat(study.defaultTasks(loading.name()).stream(), study.tasks().stream())
                .collect(Collectors.toCollection(ArrayList::new));
    this.diagnostics = new LinkedHashSet<>(found);
    this.audience = audience;
    this.small = study.frame().members().size() <= MOST_QUICK_MEMBERS;
  }

  static void run(Order order, Catalogue catalogue, Consumer<Snapshot> audience) {
    if (order.text.length() > LONGEST_READ_AT_ONCE && order.previous.isPresent()) {
      pause(TYPING_PAUSE_MILLIS);
    }
    Loader.Loaded loaded = Loader.load(order.text, catalogue);
    Optional<Navigation> navigation = Optional.of(new Navigation(order.text, loaded));
    Consumer<Snapshot> withNames = snapshot -> audience.accept(snapshot.with(navigation));
    List<Diagnostic> found =
        Stream.concat(loaded.diagnostics().stream(), catalogue.problems().stream()).toList();
    if (loaded.study().isPresent()) {
      new Pipeline(order, loaded.study().get(), found, withNames)
          .solve(navigation.orElseThrow()::references);
    } else {
      pause(BEFORE_ERRORS_MILLIS);
      withNames.accept(new Snapshot(Stage.DONE, true, found, List.of(), order.previous));
    }
  }

  private static void pause(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private void publish(Stage stage, Solution solution) {
    diagnostics.addAll(numbers.remarks());
    audience.accept(
        new Snapshot(
            stage, false, List.copyOf(diagnostics), List.copyOf(verdicts), Optional.of(solution)));
  }

  private void solve(Runnable afterPicture) {
    if (!small) {
      publish(
          Stage.SOLVING,
          solution(sketch(numbers, Optional.empty(), order.shown), Optional.empty(), Map.of(), ""));
    }
    Optional<Response> response = statics();
    Sketch picture = sketch(numbers, response, order.shown);
    Optional<Solution> previous = order.previous.filter(any -> small);
    publish(
        Stage.SOLVING,
        solution(
            picture,
            previous.filter(any -> response.isPresent()).flatMap(Solution::summary),
            Map.of(),
            previous.map(Solution::headline).orElse("")));
    pause(LULL_MILLIS);
    afterPicture.run();
    Set<Show> hidden = EnumSet.allOf(Show.class);
    hidden.removeAll(order.shown);
    Map<String, Probe> probes =
        response.filter(any -> small).stream()
            .flatMap(
                known ->
                    study.frame().members().stream()
                        .map(member -> Probe.of(member, numbers.evaluator(), known)))
            .collect(Collectors.toMap(Probe::member, probe -> probe));
    Solution solution =
        solution(
            picture.completedBy(sketch(numbers, response, hidden)),
            response.map(
                known -> Summary.of(numbers.evaluator(), known).inShownUnits(study.frame())),
            probes,
            headline());
    publish(Stage.SOLVING, solution);
    CourseMethod.of(study, loading.name()).ifPresent(tasks::add);
    List<Sheet> sheets = new ArrayList<>(tasks.stream().map(this::inNumbers).toList());
    publish(Stage.FORMULAS, solution.with(solution.numbers(), List.copyOf(sheets)));
    try (ClosedForms closedForms = new ClosedForms(study, ClosedForms.DEFAULT_BUDGET)) {
      study
          .checks()
          .forEach(check -> verdicts.add(Marking.markOrExplain(check, numbers, closedForms)));
      Sketch labelled = small ? withFormulas(solution, closedForms) : solution.numbers();
      publish(Stage.FORMULAS, solution.with(labelled, List.copyOf(sheets)));
      // Backwards, so that the budget goes first to the sheets that are shown first.
      for (int i = tasks.size() - 1; i >= 0; i--) {
        sheets.set(i, withFormulas(sheets.get(i), tasks.get(i), closedForms));
      }
      publish(Stage.DONE, solution.with(labelled, List.copyOf(sheets)));
    }
  }

  private Optional<Response> statics() {
    try {
      return tasks.isEmpty() ? Optional.empty() : Optional.of(numbers.statics(loading));
    } catch (Refusal refused) {
      Diagnostic reason = Phrasebook.translate(refused.diagnostic());
      diagnostics.add(reason);
      refusal = reason.message();
      return Optional.empty();
    }
  }

  private String headline() {
    return tasks.stream()
        .filter(task -> !study.tasks().contains(task))
        .map(
            task -> {
              try {
                return numbers.run(task).headline().toString();
              } catch (Refusal shownOnItsSheet) {
                return "";
              }
            })
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private Sketch sketch(Session session, Optional<Response> response, Set<Show> shown) {
    return Sketch.of(
        new Step.Figure(Text.EMPTY, session.evaluator(), loading, response, shown), order.style);
  }

  private Solution solution(
      Sketch sketch, Optional<Summary> summary, Map<String, Probe> probes, String headline) {
    List<String> names =
        Stream.concat(study.frame().cases().stream(), study.frame().combinations().stream())
            .map(Loading::name)
            .toList();
    return new Solution(
        names,
        loading.name(),
        sketch,
        sketch,
        summary,
        refusal,
        probes,
        headline,
        order.previous.map(Solution::sheets).orElse(List.of()));
  }

  private Sketch withFormulas(Solution solution, ClosedForms closedForms) {
    Set<Show> labelled = EnumSet.complementOf(EnumSet.of(Show.DEFORMED));
    return closedForms
        .attempt(
            exact ->
                sketch(exact, solution.summary().map(solved -> exact.statics(loading)), labelled))
        .value()
        .map(sketch -> sketch.completedBy(solution.numbers()))
        .orElse(solution.numbers());
  }

  private Sheet inNumbers(Study.Task task) {
    boolean declared = study.tasks().contains(task);
    try {
      return new Sheet(
          task.name(),
          study.titleOf(task),
          declared,
          false,
          page(numbers, task),
          Optional.empty(),
          "");
    } catch (Refusal refused) {
      if (diagnostics.stream().noneMatch(known -> known.message().equals(refused.getMessage()))) {
        diagnostics.add(refused.diagnostic());
      }
      Page reason =
          new Page(List.of(new Step.Sentence(Text.of(refused.diagnostic().message()))), List.of());
      return new Sheet(
          task.name(), study.titleOf(task), declared, true, reason, Optional.empty(), "");
    }
  }

  private Sheet withFormulas(Sheet sheet, Study.Task task, ClosedForms closedForms) {
    if (sheet.refused()) {
      return sheet;
    }
    ClosedForms.Outcome<Page> outcome = closedForms.attempt(exact -> page(exact, task));
    List<Picture> plain = sheet.numbers().figures();
    Optional<Page> formulas =
        outcome
            .value()
            .map(
                page ->
                    new Page(
                        ClosedForms.withNote(page.steps(), outcome.note()),
                        plain.size() != page.figures().size()
                            ? page.figures()
                            : IntStream.range(0, plain.size())
                                .mapToObj(
                                    i ->
                                        new Picture(
                                            page.figures()
                                                .get(i)
                                                .sketch()
                                                .completedBy(plain.get(i).sketch()),
                                            page.figures().get(i).caption()))
                                .toList()));
    return new Sheet(
        sheet.name(),
        sheet.title(),
        sheet.declared(),
        false,
        sheet.numbers(),
        formulas,
        formulas.isPresent() ? "" : outcome.note());
  }

  private Page page(Session session, Study.Task task) {
    List<Step> steps = new ArrayList<>();
    ProblemText.of(numbers).forEach(paragraph -> steps.add(new Step.Sentence(Text.of(paragraph))));
    steps.addAll(session.page(task, sheet -> order.unfolding.of(task.name(), sheet)).steps());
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
                            new Picture(
                                Sketch.of(figure, order.style), figure.caption().toString()))
                    .toList()));
  }
}
