package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.CourseMethod;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.drawing.Style;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.document.Report;

/** Solves a study for an export, and remembers what the user must be told. One thread owns it. */
public final class StudySolver {

  /**
   * How results are wanted.
   *
   * @param digits how many are significant in formulas and tables
   */
  public record Manner(boolean exact, Style style, int digits, Detail detail) {
    public static Manner of(boolean exact, Detail detail) {
      return new Manner(exact, Style.DEFAULT, 6, detail);
    }
  }

  private final Session numbers;
  private final ClosedForms closedForms;
  private final Manner manner;
  private final List<Refusal> refusals = new ArrayList<>();
  private final Set<Diagnostic> notes = new LinkedHashSet<>();

  /** The closed forms must be of the same study, and stay the caller's to close. */
  public StudySolver(Study study, ClosedForms closedForms, Manner manner) {
    this.numbers = Session.inNumbers(study);
    this.closedForms = closedForms;
    this.manner = manner;
  }

  /**
   * The analyses that a study declares, or else the default ones and then the course's method; or
   * just the one named.
   */
  public static List<Study.Task> chosen(Study study, String only) {
    requireMembers(study);
    List<Study.Task> tasks =
        study.tasks().isEmpty()
            ? Stream.concat(study.defaultTasks("").stream(), CourseMethod.of(study, "").stream())
                .toList()
            : study.tasks();
    List<String> names = tasks.stream().map(Study.Task::name).toList();
    if (!only.isEmpty() && !names.contains(only)) {
      throw Refusal.badInput(
          "unknown-name",
          "There is no analysis named "
              + only
              + "."
              + Wording.suggestion(only, names)
              + " The file has "
              + Wording.list(names, "and")
              + ".",
          Source.NONE);
    }
    return tasks.stream().filter(task -> only.isEmpty() || task.name().equals(only)).toList();
  }

  public static void requireMembers(Study study) {
    if (study.frame().members().isEmpty()) {
      throw Refusal.badInput(
          "no-members",
          "There is no member to analyse. Add nodes and a beam, as in: beam AB from A to B",
          Source.NONE);
    }
  }

  /** Why some analyses have no result. */
  public List<Refusal> refusals() {
    return List.copyOf(refusals);
  }

  /**
   * Warnings, errors that an analysis explains on its sheet, and where closed forms are lacking.
   */
  public List<Diagnostic> remarks() {
    return Stream.concat(warnings(numbers.remarks()), notes.stream()).toList();
  }

  private static Stream<Diagnostic> warnings(List<Diagnostic> remarks) {
    return remarks.stream().filter(remark -> remark.severity() != Diagnostic.Severity.NOTE);
  }

  public Study study() {
    return numbers.study();
  }

  public Session numbers() {
    return numbers;
  }

  ClosedForms closedForms() {
    return closedForms;
  }

  public Manner manner() {
    return manner;
  }

  /** Does the work of one analysis, and gives what went wrong or must be warned of. */
  public List<Diagnostic> attempt(Study.Task task, Runnable work) {
    Progress.report(Text.of(study().titleOf(task)));
    List<Diagnostic> known = numbers.remarks();
    List<Diagnostic> found = new ArrayList<>();
    try {
      work.run();
      found.addAll(numbers.run(task).remarks());
    } catch (Refusal refusal) {
      refusals.add(refusal);
      found.add(refusal.diagnostic());
    }
    numbers.remarks().stream().skip(known.size()).forEach(found::add);
    Set<String> said = new HashSet<>();
    return warnings(found).filter(remark -> said.add(remark.message())).toList();
  }

  /** For a format that draws its own letters. */
  public void warnOfUnprintableLetters() {
    notes.addAll(UnprintableLetters.in(study()));
  }

  /** Remembers why there is no closed form, or what it rests on, and gives that if it is new. */
  Optional<Diagnostic> note(ClosedForms.Outcome<?> outcome, Source place) {
    String code = outcome.value().isEmpty() ? "no-closed-form" : "condition";
    return Optional.of(Diagnostic.note(code, outcome.note(), place))
        .filter(note -> !note.message().isEmpty() && notes.add(note));
  }

  /** The worksheet with its figures sketched: in closed form if that is wanted and there is one. */
  public List<Step> steps(Study.Task task) {
    List<Step> plain = sketched(numbers, task);
    if (!manner.exact) {
      return plain;
    }
    ClosedForms.Outcome<List<Step>> exact = closedForms.attempt(session -> sketched(session, task));
    if (exact.value().isEmpty()) {
      note(exact, task.source());
    }
    return ClosedForms.withNote(
        exact.value().map(steps -> completed(steps, plain)).orElse(plain), exact.note());
  }

  private List<Step> sketched(Session session, Study.Task task) {
    List<Step> steps = session.page(task, manner.detail).steps();
    return session.guarded(
        task,
        () ->
            steps.stream()
                .map(step -> step instanceof Step.Figure figure ? picture(figure) : step)
                .toList());
  }

  /** What a figure cannot show in closed form comes from its twin in numbers. */
  private static List<Step> completed(List<Step> exact, List<Step> plain) {
    if (pictures(exact).size() != pictures(plain).size()) {
      return exact;
    }
    Iterator<Report.Picture> twins = pictures(plain).iterator();
    return exact.stream()
        .map(step -> step instanceof Report.Picture own ? completed(own, twins.next()) : step)
        .toList();
  }

  private static Report.Picture completed(Report.Picture exact, Report.Picture plain) {
    return new Report.Picture(exact.caption(), exact.sketch().completedBy(plain.sketch()));
  }

  public static List<Report.Picture> pictures(List<Step> steps) {
    return steps.stream()
        .filter(Report.Picture.class::isInstance)
        .map(Report.Picture.class::cast)
        .toList();
  }

  public Report.Picture picture(Step.Figure figure) {
    return new Report.Picture(figure.caption(), Sketch.of(figure, manner.style));
  }

  /**
   * The figure of a problem, which shows the file's symbols whether or not closed forms are wanted.
   */
  Report.Picture statement(Function<Session, Step.Figure> figure, boolean symbols) {
    Style style = manner.style;
    Function<Session, Report.Picture> draw =
        session -> {
          Step.Figure own = figure.apply(session);
          return new Report.Picture(own.caption(), Sketch.ofProblem(own, style));
        };
    Report.Picture plain = draw.apply(numbers);
    return symbols
        ? closedForms.attempt(draw).value().map(picture -> completed(picture, plain)).orElse(plain)
        : plain;
  }

  /** A figure that either session can make, labelled with formulas if they are wanted. */
  public Report.Picture picture(Function<Session, Step.Figure> figure) {
    Report.Picture plain = picture(figure.apply(numbers));
    if (!manner.exact) {
      return plain;
    }
    ClosedForms.Outcome<Report.Picture> exact =
        closedForms.attempt(session -> picture(figure.apply(session)));
    note(exact, Source.NONE);
    return exact.value().map(picture -> completed(picture, plain)).orElse(plain);
  }
}
